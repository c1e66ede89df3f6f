//! The glossary: a term explains itself when hovered, focused or tapped.

use yew::prelude::*;

#[rustfmt::skip]
const GLOSSARY: &[(&str, &str)] = &[
    ("bdd", "A binary decision diagram: a flow chart that asks for one variable on each level and shares equal parts."),
    ("bennett", "Bennett's embedding keeps every input and XORs each output onto a line of its own. It always takes inputs + outputs lines."),
    ("case", "One choice of 0 or 1 for every input: one row of the full truth table."),
    ("chi", "χ (“chi”) takes inputs and outputs together, and is true where they belong to each other."),
    ("class", "All the cases that give one output pattern."),
    ("complement", "A way to save nodes: a function and its negation share one, and a dot on an edge negates what follows."),
    ("constant", "An extra input with a fixed value, usually 0, that makes the inputs as many as the outputs with their garbage."),
    ("cube", "A set of cases written with 0, 1 and -, where - stands for both values: 1-0 is 100 and 110."),
    ("dont-care", "An output that may be 0 or 1 in some case, as suits the designer."),
    ("dsop", "A disjoint sum of products: a table in which no two cubes share a case, so that their sizes can be added."),
    ("embedding", "A reversible function that gives the original outputs when its constant inputs are 0."),
    ("false", "⊥ is the box for false. Unless it is shown, the edges that lead to it are left out."),
    ("fredkin", "A gate that swaps two lines when its control is satisfied. It is its own inverse."),
    ("garbage", "Extra outputs that tell apart the cases with the same pattern, so that the function can be undone."),
    ("heuristic", "Algorithm H adds up the rows' sizes and ignores their overlaps. It is quick, but may be too high or too low."),
    ("line", "One wire of a reversible circuit, from an input to an output. In a quantum computer it is a qubit."),
    ("mu", "μ (“mu”) is the size of the largest class: the most cases that share one output pattern."),
    ("off-set", "The cases in which every output is 0."),
    ("oracle", "A circuit that XORs f(x) onto lines of its own and restores all others, as quantum algorithms need."),
    ("pattern", "The values of all outputs in one case, such as 101."),
    ("qmdd", "A diagram with one node for a line's input and output together, as quantum tools use."),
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
