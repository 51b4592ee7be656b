package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Replays the seeds and findings of every fuzz target, without Jazzer's agent, which would instrument all the other
 * tests too. A target is a public class {@code NameFuzzer} in this package with a {@code public static void
 * fuzzerTestOneInput(byte[])}, and at least one input in {@code src/test/resources/fuzz/Name/}.
 */
class KeptInputsTest {
    private static final Path TARGETS = Path.of("src/test/java/org/launchgate/fuzz");
    private static final Path INPUTS = Path.of("src/test/resources/fuzz");
    private static final String ENDING = "Fuzzer.java";

    @TestFactory
    List<DynamicTest> everyKeptInputPasses() throws Exception {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path source : list(TARGETS)) {
            String fileName = source.getFileName().toString();
            if (fileName.endsWith(ENDING)) {
                String name = fileName.replace(ENDING, "");
                Method target = Class.forName("org.launchgate.fuzz." + name + "Fuzzer")
                        .getMethod("fuzzerTestOneInput", byte[].class);
                List<Path> inputs = list(INPUTS.resolve(name));
                assertThat(inputs).as("kept inputs of %s", name).isNotEmpty();
                inputs.forEach(
                        input -> tests.add(DynamicTest.dynamicTest(input.toString(), () -> replay(target, input))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void replay(Method target, Path input) throws Exception {
        try {
            target.invoke(null, (Object) Files.readAllBytes(input));
        } catch (InvocationTargetException e) {
            throw new AssertionError(input + " fails", e.getCause());
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
