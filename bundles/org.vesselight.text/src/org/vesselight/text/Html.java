package org.vesselight.text;

/** Keeps text as text in a page. */
public final class Html {
    private Html() {}

    /** Safe between tags and in a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
