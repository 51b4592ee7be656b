package org.launchgate.sandbox.registry;

import org.launchgate.client.XmlTag;

/** A response before its envelope. The last three parts are XML, or empty. */
record Result(int code, String message, String queue, String data, String extension) {
    static Result of(int code) {
        return of(
                code,
                switch (code) {
                    case 1000 -> "Done";
                    case 1001 -> "Accepted; action pending";
                    case 1300 -> "No messages";
                    case 1301 -> "A message; acknowledge it to dequeue";
                    case 1500 -> "Goodbye";
                    default -> "The registry answers " + code;
                });
    }

    static Result of(int code, String message) {
        return new Result(code, message, "", "", "");
    }

    static Result done(XmlTag data) {
        return of(1000).withData(data.toString());
    }

    Result withQueue(XmlTag xml) {
        return new Result(code, message, xml.toString(), data, extension);
    }

    Result withData(String xml) {
        return new Result(code, message, queue, xml, extension);
    }

    Result withExtension(String xml) {
        return new Result(code, message, queue, data, xml);
    }

    boolean endsSession() {
        return code == 1500 || code >= 2500;
    }
}
