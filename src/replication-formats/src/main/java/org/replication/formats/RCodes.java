package org.replication.formats;

/** The type codes and flags of R's serialisation, as "R Internals" lists them. */
final class RCodes {
    static final int SYMBOL = 1;
    static final int PAIRLIST = 2;
    static final int CLOSURE = 3;
    static final int ENVIRONMENT = 4;
    static final int PROMISE = 5;
    static final int LANGUAGE = 6;
    static final int SPECIAL = 7;
    static final int BUILTIN = 8;
    static final int CHARS = 9;
    static final int LOGICAL = 10;
    static final int INTEGER = 13;
    static final int DOUBLE = 14;
    static final int COMPLEX = 15;
    static final int STRINGS = 16;
    static final int DOTS = 17;
    static final int LIST = 19;
    static final int EXPRESSION = 20;
    static final int BYTECODE = 21;
    static final int POINTER = 22;
    static final int WEAK_REFERENCE = 23;
    static final int RAW = 24;
    static final int S4 = 25;
    static final int ALTREP = 238;
    static final int PAIRLIST_WITH_ATTRIBUTES = 239;
    static final int LANGUAGE_WITH_ATTRIBUTES = 240;
    static final int BASE_ENVIRONMENT = 241;
    static final int EMPTY_ENVIRONMENT = 242;
    static final int BYTECODE_REFERENCE = 243;
    static final int BYTECODE_DEFINITION = 244;
    static final int PERSISTENT = 247;
    static final int PACKAGE = 248;
    static final int NAMESPACE = 249;
    static final int BASE_NAMESPACE = 250;
    static final int MISSING_ARGUMENT = 251;
    static final int UNBOUND = 252;
    static final int GLOBAL_ENVIRONMENT = 253;
    static final int NULL = 254;
    static final int REFERENCE = 255;

    static final int IS_OBJECT = 1 << 8;
    static final int HAS_ATTRIBUTES = 1 << 9;
    static final int HAS_TAG = 1 << 10;
    static final int IN_BYTES = 1 << 13;
    static final int IN_LATIN1 = 1 << 14;
    static final int IN_UTF8 = 1 << 15;
    static final int IS_S4 = 1 << 16;
    static final int IN_ASCII = 1 << 18;

    /** Stands for NULL in a slot, since an attribute cannot be NULL. */
    static final String NULL_SLOT = "\1NULL\1";

    private RCodes() {}
}
