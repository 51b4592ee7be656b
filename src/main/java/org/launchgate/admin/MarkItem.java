package org.launchgate.admin;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.Answer;
import org.launchgate.xml.Element;
import org.launchgate.xml.XmlReader;

/**
 * An RFC 7848 mark that came with an application.
 *
 * @param verified by a signature or a listed code; otherwise it is only the registrar's word
 */
public record MarkItem(boolean verified, List<Right> rights, String xml) {
    /** @param kind {@code trademark}, {@code treatyOrStatute} or {@code court} */
    public record Right(
            String kind,
            @Nullable String id,
            @Nullable String markName,
            List<String> holders,
            @Nullable String jurisdiction,
            @Nullable String number,
            List<String> labels,
            @Nullable String goodsAndServices) {}

    static MarkItem of(Answer.Mark mark) {
        return new MarkItem(
                mark.verified(),
                XmlReader.read(mark.xml()).children().stream()
                        .map(MarkItem::right)
                        .toList(),
                mark.xml());
    }

    private static Right right(Element right) {
        return new Right(
                right.name(),
                right.token("id"),
                right.token("markName"),
                right.children("holder").stream()
                        .map(holder -> Stream.of("org", "name")
                                .flatMap(part -> holder.child(part).stream())
                                .map(Element::token)
                                .collect(Collectors.joining(", ")))
                        .toList(),
                first(right, "jurisdiction", "cc"),
                first(right, "regNum", "refNum"),
                right.children("label").stream().map(Element::token).toList(),
                right.token("goodsAndServices"));
    }

    private static @Nullable String first(Element parent, String name, String otherName) {
        return parent.child(name)
                .or(() -> parent.child(otherName))
                .map(Element::token)
                .orElse(null);
    }
}
