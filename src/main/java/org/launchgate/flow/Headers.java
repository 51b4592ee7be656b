package org.launchgate.flow;

/** The headers that routes can read. */
final class Headers {
    static final String REGISTRAR = "EppRegistrar";
    static final String COMMAND = "EppCommand";
    static final String OBJECT = "EppObject";
    static final String NAME = "EppName";
    static final String DIALECT = "EppDialect";
    static final String TIME = "EppTime";
    static final String OPERATION = "EppOperation";
    static final String RENDERING = "EppRendering";

    private Headers() {}
}
