//! The glossary: a term explains itself when hovered, focused or tapped.

use yew::prelude::*;

#[rustfmt::skip]
const GLOSSARY: &[(&str, &str)] = &[
    ("bdd", "A binary decision diagram: a graph that tests one variable per level and shares equal parts."),
    ("bennett", "Bennett's embedding keeps every input and XORs each output onto a line of its own. It always takes n + m lines."),
    ("class", "All the inputs that give one output pattern."),
    ("constant", "An extra input, fixed at 0, that makes the inputs as many as the outputs with their garbage."),
    ("cube", "A set of inputs written with 0, 1 and -, where - stands for both values: 1-0 is 100 and 110."),
    ("dsop", "A disjoint sum of products: a table in which no two cubes share an input, so that their sizes can be added."),
    ("embedding", "A reversible function that gives the original outputs when its constant inputs are 0."),
    ("garbage", "Extra outputs that tell apart the inputs with the same pattern, so that the function can be undone."),
    ("heuristic", "Algorithm H adds up the rows' sizes and ignores their overlaps. It is quick, but may be too high or too low."),
    ("line", "One wire of a reversible circuit, with one input and one output."),
    ("mu", "μ is the size of the largest class: the most inputs that share one output pattern."),
    ("off-set", "The inputs for which every output is 0."),
    ("pattern", "The values of all outputs for one input, such as 101."),
    ("toffoli", "A gate that flips its target line when all its controls are satisfied. It is its own inverse."),
];

#[derive(PartialEq, Properties)]
pub struct TermProps {
    pub name: AttrValue,
    pub children: Html,
}

#[component]
pub fn Term(props: &TermProps) -> Html {
    let meaning = GLOSSARY.iter().find(|(name, _)| props.name == *name);
    let meaning = meaning.map(|&(_, meaning)| meaning);
    html! {
        <span class="term" tabindex="0" role="term" aria-description={meaning} data-meaning={meaning}>
            { props.children.clone() }
        </span>
    }
}
