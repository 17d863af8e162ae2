package org.replication.plugin.document;

import java.util.regex.Matcher;

/** Sets a document, or one block of a page, as HTML. */
public final class HtmlBlocks {
    private HtmlBlocks() {}

    public static String of(Document document) {
        Html html = Html.page(document.title()).open("main", "class", "document");
        document.blocks().forEach(block -> add(html, block).raw("\n"));
        return html.close("main", "body", "html").toString();
    }

    public static Html add(Html html, Block block) {
        if (block instanceof Block.Heading heading) {
            return inline(html.open("h" + heading.level()), heading.text()).close("h" + heading.level());
        } else if (block instanceof Block.Paragraph paragraph) {
            return inline(html.open("p"), paragraph.text()).close("p");
        } else if (block instanceof Block.Notice notice) {
            return inline(html.open("p", "class", "notice"), notice.text()).close("p");
        } else if (block instanceof Block.Checkbox box) {
            html.open("label", "class", "box")
                    .open(
                            "input",
                            "type",
                            "checkbox",
                            "disabled",
                            "disabled",
                            "checked",
                            box.ticked() ? "checked" : "");
            return inline(html.open("span"), box.text()).close("span", "label");
        } else if (block instanceof Block.Items items) {
            String tag = items.numbered() ? "ol" : "ul";
            html.open(tag);
            items.texts().forEach(text -> inline(html.open("li"), text).close("li"));
            return html.close(tag);
        } else if (block instanceof Block.Verbatim verbatim) {
            return html.element("pre", verbatim.text());
        }
        Block.Table table = (Block.Table) block;
        html.open("div", "class", "scroll").open("table");
        for (int row = 0; row < table.rows().size(); row++) {
            String tag = row < table.headings() ? "th" : "td";
            html.open("tr");
            table.rows()
                    .get(row)
                    .forEach(cell -> inline(
                                    html.open(tag, "colspan", cell.span() > 1 ? Integer.toString(cell.span()) : ""),
                                    cell.text())
                            .close(tag));
            html.close("tr");
        }
        return html.close("table", "div");
    }

    private static Html inline(Html html, String text) {
        String[] parts = text.split(Document.CODE, -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                html.element("code", parts[i]);
                continue;
            }
            Matcher address = Markdown.address().matcher(parts[i]);
            int done = 0;
            while (address.find()) {
                html.text(parts[i].substring(done, address.start())).webLink(address.group(), address.group());
                done = address.end();
            }
            html.text(parts[i].substring(done));
        }
        return html;
    }
}
