//! A node's label is the number of ways to set its own input and the later ones, and reach ⊤.
//! Nodes may be labelled in any order in which each comes after its two children.

use crate::grading::{Comment, Standing, check_size, too_large};
use revembed::bdd::Graph;
use revembed::lines::vx::Characteristic;
use revembed::{Function, Pattern, Result};
use revembed_draw::diagram::{self, Branch, Drawing, Form, Outline, Picture};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::rc::Rc;
use std::str::FromStr;

const MOST_INPUTS: usize = 8;
const MOST_NODES: usize = 40;
/// How many classes there are to choose from.
const MOST_CLASSES: usize = 16;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Labelling {
    /// Without a choice, the last class.
    pub class: Option<usize>,
    /// A node and what was typed for it. The node after the last stands for the whole class.
    pub attempts: Vec<(usize, String)>,
}

impl Labelling {
    /// The start of the work on one class.
    pub fn of_class(class: usize) -> Self {
        Self {
            class: Some(class),
            attempts: Vec::new(),
        }
    }
}

/// The class, and then `node_number` for each attempt, with dots between. What is no number is left empty.
impl fmt::Display for Labelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.class
            .iter()
            .try_for_each(|class| write!(f, "{class}"))?;
        self.attempts.iter().try_for_each(|(node, typed)| {
            let number = typed.trim().parse::<u64>().map(|number| number.to_string());
            write!(f, ".{node}_{}", number.unwrap_or_default())
        })
    }
}

impl FromStr for Labelling {
    type Err = ();

    fn from_str(text: &str) -> std::result::Result<Self, ()> {
        let attempt = |word: &str| {
            let (node, typed) = word.split_once('_')?;
            Some((node.parse().ok()?, typed.to_owned()))
        };
        let mut words = text.split('.');
        Ok(Self {
            class: words.next().and_then(|class| class.parse().ok()),
            attempts: words.map(attempt).collect::<Option<_>>().ok_or(())?,
        })
    }
}

/// An edge as a term of a sum.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Summand {
    pub to: usize,
    /// `None` for the edge into the top node.
    pub value: Option<bool>,
    pub skipped: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Board {
    pub patterns: Vec<Pattern>,
    pub class: usize,
    pub drawing: Rc<Drawing>,
    /// For each node, and last for the whole class.
    pub terms: Vec<Vec<Summand>>,
    pub labels: Vec<Option<u64>>,
    pub comment: Comment,
}

fn terms(Picture { diagram, .. }: &Picture, outputs: usize) -> Vec<Vec<Summand>> {
    let term = |from: usize, to: usize, value| Summand {
        to,
        value,
        skipped: diagram.levels[from..diagram.nodes[to].level]
            .iter()
            .map(|level| level.name.clone())
            .collect(),
    };
    let mut terms = vec![Vec::new(); diagram.nodes.len()];
    for edge in &diagram.edges {
        terms[edge.from].push(term(
            diagram.nodes[edge.from].level + 1,
            edge.to,
            Some(edge.branch == Branch::High),
        ));
    }
    terms.push(vec![term(outputs, 0, None)]);
    terms
}

impl Board {
    /// Whether `node` has no label yet, and all that it leads to has.
    pub fn is_ready(&self, node: usize) -> bool {
        self.labels[node].is_none()
            && self.terms[node]
                .iter()
                .all(|term| self.labels[term.to].is_some())
    }

    /// The sum that gives a ready node its label, written out.
    fn sum(&self, node: usize) -> String {
        let summand =
            |term: &Summand| match (self.labels[term.to].unwrap_or_default(), term.skipped.len()) {
                (label @ 0, _) | (label, 0) => label.to_string(),
                (label, skips) => format!("{label} × {}", 1 << skips),
            };
        self.terms[node]
            .iter()
            .map(summand)
            .collect::<Vec<_>>()
            .join(" + ")
    }

    fn label(&mut self, node: usize, typed: &str, right: u64) -> Comment {
        if !self.is_ready(node) {
            return Comment(
                Standing::Wrong,
                "Work from the bottom: both edges of a node must lead to a number first.".into(),
            );
        }
        let undoubled: u64 = self.terms[node]
            .iter()
            .filter_map(|term| self.labels[term.to])
            .sum();
        let sum = self.sum(node);
        let is_class = node + 1 == self.labels.len();
        let above = self.terms[node][0].skipped.join(" and ");
        let wrong = |why: String| Comment(Standing::Wrong, why);
        match typed.trim().parse::<u64>() {
            Ok(number) if number == right => {
                self.labels[node] = Some(right);
                match is_class {
                    true => Comment(Standing::Solved, format!("Right. The class of {} has the size {right}{}.", self.patterns[self.class],
                        if above.is_empty() { String::new() } else { format!(" = {sum}") })),
                    false => Comment(Standing::Open, format!("Right: {sum} = {right}.")),
                }
            }
            Ok(_) if is_class && !above.is_empty() => wrong(format!(
                "The top node comes after {above}, which may then have any value. Double its {undoubled} for each such input."
            )),
            Ok(_) if is_class => wrong("No input comes before the top node, so its number is the size of the class.".into()),
            Ok(number) if number == undoubled => wrong("An edge here skips an input, which may then be 0 or 1. Double that edge's number for each input that it skips.".into()),
            Ok(number) => wrong(format!("Not {number}. Add up what the edges lead to, each doubled for every input that it skips.")),
            Err(_) => wrong("Type a whole number.".into()),
        }
    }
}

pub fn check(function: &Function) -> Result<()> {
    check_size(function, MOST_INPUTS)
}

pub fn judge(chi: &Characteristic, labelling: &Labelling) -> Result<Board> {
    let classes = &chi.classes[..chi.classes.len().min(MOST_CLASSES)];
    let class = labelling.class.unwrap_or(usize::MAX).min(classes.len() - 1);
    let graph = Graph {
        root: classes[class].edge,
        ..chi.graph.clone()
    };
    let form = Form {
        false_terminal: true,
        ..Form::default()
    };
    let drawing = Rc::new(diagram::draw(&graph, &chi.levels, form));
    let picture = match &drawing.picture {
        Some(picture) if drawing.size() <= MOST_NODES => picture,
        _ => return Err(too_large(format!("{MOST_NODES} nodes"))),
    };
    let counts = picture.facts.iter().map(|facts| facts.worth.clone());
    let counts: Vec<u64> = counts
        .chain([classes[class].count.to_string()])
        .map(|count| count.parse().unwrap_or_default())
        .collect();
    let given = |node: &diagram::Vertex| match node.shape {
        Outline::Terminal(value) => Some(u64::from(value)),
        _ => None,
    };
    let opening = match drawing.size() {
        0 => "This class asks for no input: it leads straight to ⊤, which is worth 1.",
        _ => "⊤ is worth 1 and ⊥ is worth 0. Start just above them.",
    };
    let mut board = Board {
        patterns: classes.iter().map(|class| class.pattern.clone()).collect(),
        class,
        drawing: drawing.clone(),
        terms: terms(picture, classes[class].pattern.len()),
        labels: picture
            .diagram
            .nodes
            .iter()
            .map(given)
            .chain([None])
            .collect(),
        comment: Comment(Standing::Open, opening.into()),
    };
    for (node, typed) in &labelling.attempts {
        if board.labels.get(*node) == Some(&None) {
            board.comment = board.label(*node, typed, counts[*node]);
        }
    }
    Ok(board)
}

/// The whole count of a class in words, from the bottom up.
pub fn working(chi: &Characteristic, class: usize) -> Result<String> {
    let mut board = judge(chi, &Labelling::of_class(class))?;
    let mut steps = Vec::new();
    if let Some(Picture { diagram, facts, .. }) = &board.drawing.clone().picture {
        for (at, node) in diagram.nodes.iter().enumerate().rev() {
            if node.shape == Outline::Decision {
                let (name, sum, worth) = (diagram.label(node), board.sum(at), &facts[at].worth);
                steps.push(format!("Node {name} is worth {sum} = {worth}."));
                board.labels[at] = worth.parse().ok();
            }
        }
    }
    let size = &chi.classes[class].count;
    steps.push(format!("The class has the size {size}."));
    Ok(steps.join(" "))
}
