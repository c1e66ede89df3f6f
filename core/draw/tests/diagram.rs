//! Every form of a diagram still denotes its function, and is laid out without overlaps.

use revembed::lines::vx::{Characteristic, characteristic};
use revembed::pla::{Pla, Row};
use revembed::{Bits, Budget, Cube, write};
use revembed_draw::diagram::{
    self, Branch, Diagram, Form, Opened, Outline, Picture, dot, svg, tikz,
};
use revembed_oracle::{all_inputs, brute_histogram, brute_value, random_pla, running_example};

fn chi(pla: &Pla) -> Characteristic {
    characteristic(&pla.clone().into(), &Budget::default()).unwrap()
}

fn picture(pla: &Pla, form: Form) -> Picture {
    let chi = chi(pla);
    diagram::draw_characteristic(&chi, form, &Opened::default())
        .picture
        .unwrap()
}

fn small_plas() -> impl Iterator<Item = Pla> {
    (0..250)
        .map(random_pla)
        .filter(|pla| pla.inputs() + pla.outputs() <= 8)
}

fn forms() -> impl Iterator<Item = Form> {
    (0..4).map(|bits| Form {
        complement_edges: bits & 1 != 0,
        false_terminal: bits & 2 != 0,
        ..Form::default()
    })
}

/// Reads the picture as a student would: the value, or the collapsed node and the parity of the
/// dots, with the edges on the way.
fn follow(
    diagram: &Diagram,
    start: usize,
    flipped: bool,
    values: &Bits,
) -> (bool, usize, Vec<usize>) {
    let (mut at, mut flipped, mut taken) = (start, flipped, Vec::new());
    loop {
        let level = diagram.nodes[at].level;
        match diagram.nodes[at].shape {
            Outline::Terminal(value) => return (value != flipped, at, taken),
            Outline::Collapsed | Outline::Folded(_) => return (flipped, at, taken),
            Outline::Decision | Outline::Run(_) => {}
        }
        let agrees = |branch| match branch {
            Branch::Maps(input, output) => {
                (input, output) == (values.get(2 * level), values.get(2 * level + 1))
            }
            Branch::Through => true,
            _ => (branch == Branch::High) == values.get(level),
        };
        let Some(index) = diagram
            .edges
            .iter()
            .position(|edge| edge.from == at && agrees(edge.branch))
        else {
            return (false, at, taken);
        };
        taken.push(index);
        (at, flipped) = (
            diagram.edges[index].to,
            flipped != diagram.edges[index].complemented,
        );
    }
}

fn is_in_relation(pla: &Pla, values: &Bits) -> bool {
    let input: Bits = values.iter().skip(pla.outputs()).collect();
    brute_value(pla, &input) == values.iter().take(pla.outputs()).collect()
}

#[test]
fn the_running_example_has_five_classes_and_few_crossings() {
    let picture = picture(&running_example(), Form::default());
    let tags: Vec<String> = picture.diagram.tags.iter().map(|tag| tag.text()).collect();
    assert_eq!(tags, ["000: 4", "001: 6", "010: 8", "100: 5", "★ 101: 9"]);
    assert!(picture.diagram.edges.iter().all(|edge| !edge.complemented));
    assert!(
        picture.layout.crossings < picture.diagram.edges.len() / 3,
        "{}",
        picture.layout.crossings
    );
    assert_eq!(
        picture.facts[picture.diagram.tags[2].node]
            .formula
            .as_deref(),
        Some("¬x1 ∧ ¬x2")
    );
}

#[test]
fn every_form_denotes_the_function() {
    for pla in small_plas() {
        let levels = pla.inputs() + pla.outputs();
        let chi = chi(&pla);
        for form in forms().flat_map(|form| {
            [
                form,
                Form {
                    qmdd: levels % 2 == 0,
                    ..form
                },
            ]
        }) {
            let diagram = Diagram::new(&chi.graph, &chi.levels, &[], form);
            for values in all_inputs(levels) {
                let (value, ..) = follow(&diagram, 0, diagram.root_complemented, &values);
                assert_eq!(
                    value,
                    is_in_relation(&pla, &values),
                    "{pla:?} {form:?} {values}"
                );
            }
            assert!(
                form.false_terminal
                    || diagram
                        .nodes
                        .iter()
                        .all(|node| node.shape != Outline::Terminal(false))
            );
        }
    }
}

#[test]
fn each_pattern_leads_to_its_tag_when_collapsed() {
    for (pla, form) in small_plas().flat_map(|pla| forms().map(move |form| (pla.clone(), form))) {
        let diagram = picture(
            &pla,
            Form {
                collapsed: true,
                ..form
            },
        )
        .diagram;
        let tags: Vec<_> = diagram
            .tags
            .iter()
            .map(|tag| (tag.pattern.clone(), tag.count.parse().unwrap()))
            .collect();
        assert_eq!(tags, Vec::from_iter(brute_histogram(&pla)));
        for tag in &diagram.tags {
            assert_eq!(
                follow(&diagram, 0, diagram.root_complemented, &tag.pattern).1,
                tag.node
            );
        }
    }
}

#[test]
fn lit_edges_are_those_that_some_agreeing_assignment_takes() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (pla, form) in small_plas().flat_map(|pla| forms().map(move |form| (pla.clone(), form))) {
        let diagram = picture(&pla, form).diagram;
        let fixed: Vec<_> = diagram
            .levels
            .iter()
            .map(|_| (rng.u8(..3) == 0).then(|| rng.bool()))
            .collect();
        let mut expected = vec![false; diagram.edges.len()];
        for values in all_inputs(fixed.len()) {
            if is_in_relation(&pla, &values)
                && values
                    .iter()
                    .zip(&fixed)
                    .all(|(bit, &fixed)| fixed != Some(!bit))
            {
                follow(&diagram, 0, diagram.root_complemented, &values)
                    .2
                    .iter()
                    .for_each(|&edge| expected[edge] = true);
            }
        }
        assert_eq!(diagram.paths(|level| fixed[level]).edges, expected);
    }
}

#[test]
fn a_node_tells_its_true_count_and_formula() {
    for (pla, form) in small_plas()
        .take(30)
        .flat_map(|pla| forms().map(move |form| (pla.clone(), form)))
    {
        let Picture { diagram, facts, .. } = picture(&pla, form);
        let levels = diagram.levels.len();
        for (node, facts) in facts.iter().enumerate() {
            let holds = |values: &Bits| follow(&diagram, node, false, values).0;
            let count = all_inputs(levels).filter(holds).count();
            assert_eq!(
                facts.count,
                (count >> (levels - facts.variables)).to_string()
            );
            assert_eq!(
                facts.worth,
                (count >> diagram.nodes[node].level).to_string()
            );
            let Some(formula) = facts.formula.as_ref().filter(|formula| formula.len() > 1) else {
                continue;
            };
            let read = revembed::read(format!("f = {formula}").as_bytes(), None)
                .unwrap()
                .function;
            let level_of = |name: &String| {
                diagram
                    .levels
                    .iter()
                    .position(|level| &level.name == name)
                    .unwrap()
            };
            for values in all_inputs(levels) {
                let input = read
                    .input_names()
                    .iter()
                    .map(|name| values.get(level_of(name)))
                    .collect();
                assert_eq!(read.evaluate(&input).get(0), holds(&values), "{formula}");
            }
        }
    }
}

#[test]
fn nodes_and_tags_keep_apart_and_inside_the_picture() {
    for (pla, form) in small_plas().flat_map(|pla| forms().map(move |form| (pla.clone(), form))) {
        let Picture {
            diagram, layout, ..
        } = picture(&pla, form);
        let nodes = layout
            .nodes
            .iter()
            .zip(&layout.half_widths)
            .map(|(&at, &half)| (at, half, 15.0));
        let boxes: Vec<_> = nodes
            .chain(
                layout
                    .tags
                    .iter()
                    .map(|tag| (tag.centre, tag.width / 2.0, 10.0)),
            )
            .collect();
        for (index, &(a, a_wide, a_high)) in boxes.iter().enumerate() {
            assert!(
                a.x >= a_wide
                    && a.x + a_wide <= layout.width
                    && a.y >= a_high
                    && a.y + a_high <= layout.height
            );
            for &(b, b_wide, b_high) in &boxes[..index] {
                assert!(
                    (a.x - b.x).abs() >= a_wide + b_wide || (a.y - b.y).abs() >= a_high + b_high
                );
            }
        }
        assert!(
            diagram
                .edges
                .iter()
                .all(|edge| layout.nodes[edge.from].y < layout.nodes[edge.to].y)
        );
    }
}

#[test]
fn a_large_diagram_keeps_only_its_sizes_until_it_is_collapsed() {
    let mut rng = fastrand::Rng::with_seed(2);
    let row = |input| Row::new(Cube::minterm(&input), Bits::from_fn(3, |_| rng.bool()));
    let chi = chi(&Pla::new(11, 3, all_inputs(11).map(row).collect()));
    let form = Form {
        complement_edges: true,
        ..Form::default()
    };
    let drawing = diagram::draw_characteristic(&chi, form, &Opened::default());
    assert_eq!(
        (drawing.size(), drawing.picture),
        (chi.graph.nodes.len(), None)
    );
    assert!(
        diagram::draw_characteristic(
            &chi,
            Form {
                collapsed: true,
                ..form
            },
            &Opened::default()
        )
        .picture
        .is_some()
    );
}

#[test]
fn a_folded_picture_leads_to_the_largest_classes_and_opens_to_the_whole() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (outputs, form) in [7, 30]
        .into_iter()
        .flat_map(|outputs| forms().map(move |form| (outputs, form)))
    {
        let row = |input| {
            Row::new(
                Cube::minterm(&input),
                Bits::from_fn(outputs, |at| (at < 7 || at % 9 == 0) && rng.u8(..4) == 0),
            )
        };
        let pla = Pla::new(5, outputs, all_inputs(5).map(row).collect());
        let (chi, sizes) = (chi(&pla), brute_histogram(&pla));
        let mut opened = Opened::default();
        let diagram = loop {
            let folded = Form {
                collapsed: true,
                ..form
            };
            let Picture { diagram, facts, .. } =
                diagram::draw_characteristic(&chi, folded, &opened)
                    .picture
                    .unwrap();
            assert!(
                diagram
                    .tags
                    .iter()
                    .any(|tag| Some(&sizes[&tag.pattern]) == sizes.values().max())
            );
            for tag in &diagram.tags {
                assert_eq!(tag.count, sizes[&tag.pattern].to_string());
                assert!(
                    diagram
                        .paths(|level| (level < outputs).then(|| tag.pattern.get(level)))
                        .nodes[tag.node]
                );
            }
            let closed = diagram
                .nodes
                .iter()
                .zip(&facts)
                .filter(|(node, _)| node.shape.is_closed());
            let closed: Vec<u32> = closed.filter_map(|(_, facts)| facts.id).collect();
            if closed.is_empty() {
                break diagram;
            }
            assert!(closed.iter().all(|id| !opened.nodes.contains(id)));
            opened.nodes.extend(closed);
        };
        assert_eq!(
            diagram,
            Diagram::new(&chi.graph, &chi.levels, &chi.classes, form)
        );
    }
}

#[test]
fn dddmp_denotes_the_function() {
    for pla in small_plas() {
        let chi = chi(&pla);
        let text = write::dddmp(&chi.graph, &chi.levels);
        let root: i64 = text
            .lines()
            .find_map(|line| line.strip_prefix(".rootids "))
            .unwrap()
            .parse()
            .unwrap();
        let rows = text
            .lines()
            .skip_while(|&line| line != ".nodes")
            .map(|line| line.split(' '));
        let rows: Vec<Vec<i64>> = rows
            .map(|cells| cells.map(|cell| cell.parse().unwrap_or(0)).collect())
            .collect();
        for values in all_inputs(chi.graph.levels) {
            let mut edge = root;
            while edge.abs() != 1 {
                let row = &rows[edge.unsigned_abs() as usize];
                edge = edge.signum()
                    * if values.get(row[1] as usize) {
                        row[3]
                    } else {
                        row[4]
                    };
            }
            assert_eq!(edge == 1, is_in_relation(&pla, &values));
        }
    }
}

#[test]
fn names_stay_text() {
    let mut pla = running_example();
    pla.input_names[..3].clone_from_slice(&[
        "<b>\"&".into(),
        r"\input{a}".into(),
        r"\input{a}".into(),
    ]);
    let picture = picture(&pla, Form::default());
    assert!(svg::write(&picture).contains("&#60;b&#62;&#34;&#38;"));
    assert!(dot::write(&picture.diagram).contains(r#""<b>\"&amp;""#));
    assert!(tikz::write(&picture).contains(r"\textbackslash{}input\{a\}"));
    let text = write::dddmp(&chi(&pla).graph, &picture.diagram.levels);
    assert!(text.contains(".orderedvarnames y1 y2 y3 v_b___ v_input_a_ v_input_a__5 x4 x5\n"));
}

#[test]
fn a_dashed_and_a_solid_edge_never_arrive_at_one_point() {
    for form in forms() {
        let Picture {
            diagram, layout, ..
        } = picture(&running_example(), form);
        let ends = |branch| -> Vec<_> {
            let edges = diagram.edges.iter().zip(&layout.edges);
            edges
                .filter(|(edge, _)| edge.branch == branch)
                .map(|(_, route)| route.curves.last().unwrap()[2])
                .collect()
        };
        let solid = ends(Branch::High);
        assert!(ends(Branch::Low).iter().all(|end| !solid.contains(end)));
    }
}
