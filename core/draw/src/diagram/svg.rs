//! A laid-out diagram as a self-contained SVG image, dark on white for slides and print.

use crate::diagram::{Branch, Picture, Point, Route, TAG_HEIGHT};
use crate::escape::xml;

fn text(Point { x, y }: Point, text: &str) -> String {
    let text = xml(text);
    format!("<text x=\"{x}\" y=\"{y}\" dy=\"4\" fill=\"#111\" stroke=\"none\">{text}</text>\n")
}

fn line(route: &Route, dashed: bool, complemented: bool) -> String {
    let dashes = if dashed {
        " stroke-dasharray=\"5 4\""
    } else {
        ""
    };
    let mut svg = format!("<path d=\"{}\"{dashes}/>\n", route.svg_path());
    if complemented {
        let Point { x, y } = route.mark;
        svg += &format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"3.5\" fill=\"#111\"/>\n");
    }
    svg
}

fn plate(centre: Point, width: f64, paint: &str) -> String {
    let (x, y) = (centre.x - width / 2.0, centre.y - TAG_HEIGHT / 2.0);
    format!(
        "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width}\" height=\"{TAG_HEIGHT}\" rx=\"6\" {paint}/>\n"
    )
}

pub fn write(picture: &Picture) -> String {
    let (diagram, layout) = (&picture.diagram, &picture.layout);
    let (width, height) = (layout.width, layout.height);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"monospace\" font-size=\"12\" text-anchor=\"middle\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <g fill=\"none\" stroke=\"#111\" stroke-width=\"1.2\">\n"
    );
    svg += &line(&layout.entry, false, diagram.root_complemented);
    for (edge, route) in diagram.edges.iter().zip(&layout.edges) {
        svg += &line(route, edge.branch == Branch::Low, edge.complemented);
        if let Some(label) = edge.branch.label() {
            svg += &plate(route.mark, 24.0, "fill=\"#fff\" stroke=\"none\"");
            svg += &text(route.mark, &label);
        }
    }
    let tagged = diagram.tags_by_node();
    for (index, node) in diagram.nodes.iter().enumerate() {
        let fill = if tagged.contains_key(&index) {
            "#ffe9a8"
        } else {
            "#fff"
        };
        svg += &format!(
            "<path d=\"{}\" fill=\"{fill}\"/>\n",
            layout.svg_outline(index, node.shape)
        );
        svg += &text(layout.nodes[index], &diagram.label(node));
    }
    for (tag, place) in diagram.tags.iter().zip(&layout.tags) {
        let paint = format!(
            "fill=\"#ffe9a8\" stroke-width=\"{}\"",
            if tag.largest { 2 } else { 0 }
        );
        svg += &format!(
            "<g data-vx=\"{}\" data-count=\"{}\">\n",
            tag.pattern, tag.count
        );
        svg += &(plate(place.centre, place.width, &paint)
            + &text(place.centre, &tag.text())
            + "</g>\n");
    }
    svg + "</g>\n</svg>\n"
}
