//! A laid-out diagram as a `tikzpicture`, which needs no TikZ library.

use crate::diagram::{NODE_RADIUS, Outline, Picture, Point, Route};
use crate::escape::latex;

const CM_PER_PIXEL: f64 = 0.025;
/// TeX cannot measure more than 575 cm, so a larger picture is shrunk.
const LARGEST_CM: f64 = 400.0;

pub fn write(picture: &Picture) -> String {
    let (diagram, layout) = (&picture.diagram, &picture.layout);
    let unit = CM_PER_PIXEL.min(LARGEST_CM / layout.width.max(layout.height));
    let at = |point: Point| format!("({:.3},{:.3})", point.x * unit, -point.y * unit);
    let line = |route: &Route, style: &str, complemented: bool| {
        let curve = |&[a, b, end]: &[Point; 3]| {
            format!(" .. controls {} and {} .. {}", at(a), at(b), at(end))
        };
        let curves: String = route.curves.iter().map(curve).collect();
        let mut tikz = format!("  \\draw[{style}] {}{curves};\n", at(route.start));
        if complemented {
            tikz += &format!(
                "  \\fill {} circle[radius={:.3}];\n",
                at(route.mark),
                3.5 * unit
            );
        }
        tikz
    };
    let text = |style: &str, point, text: &str| {
        format!("  \\node[{style}] at {} {{{}}};\n", at(point), latex(text))
    };

    let mut tikz = format!(
        "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}[font=\\footnotesize,\n    \
         every node/.style={{scale={:.3}, inner sep=2pt}}, vx/.style={{fill=yellow!35}}]\n",
        unit / CM_PER_PIXEL
    );
    tikz += &line(&layout.entry, "solid", diagram.root_complemented);
    for (edge, route) in diagram.edges.iter().zip(&layout.edges) {
        tikz += &line(route, edge.branch.style(), edge.complemented);
        if let Some(label) = edge.branch.label() {
            tikz += &text("fill=white, font=\\tiny", route.mark, &label);
        }
    }
    let tagged = diagram.tags_by_node();
    for (index, node) in diagram.nodes.iter().enumerate() {
        let (centre, half, r) = (
            layout.nodes[index],
            layout.half_widths[index] * unit,
            NODE_RADIUS * unit,
        );
        let outline = match node.shape {
            Outline::Decision => format!("ellipse[x radius={half:.3}, y radius={r:.3}]"),
            Outline::Collapsed => {
                format!("+(0,{r:.3}) -- +({r:.3},-{r:.3}) -- +(-{r:.3},-{r:.3}) -- cycle")
            }
            _ => format!("+(-{half:.3},-{r:.3}) rectangle +({half:.3},{r:.3})"),
        };
        let fill = if tagged.contains_key(&index) {
            "vx"
        } else {
            "fill=white"
        };
        tikz += &format!("  \\draw[{fill}] {} {outline};\n", at(centre));
        tikz += &text("", centre, &diagram.label(node));
    }
    for (tag, place) in diagram.tags.iter().zip(&layout.tags) {
        let style = if tag.largest {
            "vx, rounded corners, draw, thick"
        } else {
            "vx, rounded corners"
        };
        let style = format!("{style}, minimum width={:.2}cm", place.width * CM_PER_PIXEL);
        tikz += &text(&style, place.centre, &tag.text());
    }
    tikz + "\\end{tikzpicture}\n"
}
