//! Linked views: what is hovered, focused or tapped in one place is lit in all of them.

use revembed::{Cube, Pattern};
use yew::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Highlight {
    pub pattern: Option<Pattern>,
    pub cube: Option<Cube>,
    /// A line of the source, from 1.
    pub line: Option<usize>,
}

impl Highlight {
    pub fn pattern(pattern: Pattern) -> Self {
        Self {
            pattern: Some(pattern),
            ..Self::default()
        }
    }

    /// Lights nothing without a pattern.
    pub fn any_pattern(pattern: Option<&Pattern>) -> Self {
        pattern.cloned().map(Self::pattern).unwrap_or_default()
    }

    pub fn cube(cube: Cube) -> Self {
        Self {
            cube: Some(cube),
            ..Self::default()
        }
    }

    /// Whether `other` is lit, judged by the most specific thing that both name.
    pub fn lights(&self, other: &Self) -> bool {
        fn same<T: PartialEq>(a: &Option<T>, b: &Option<T>) -> Option<bool> {
            Some(a.as_ref()? == b.as_ref()?)
        }
        same(&self.line, &other.line)
            .or(same(&self.cube, &other.cube))
            .or(same(&self.pattern, &other.pattern))
            .unwrap_or(false)
    }
}

#[hook]
pub fn use_highlight() -> (Highlight, Callback<Highlight>) {
    use_context().expect("the app provides the highlight")
}

#[derive(PartialEq, Properties)]
pub struct ProviderProps {
    /// What is lit while nothing is pointed at.
    pub resting: Highlight,
    pub children: Html,
}

/// Holds the highlight apart from the store, so that hovering redraws only what listens to it.
#[component]
pub fn HighlightProvider(props: &ProviderProps) -> Html {
    let place = &crate::state::use_store().place;
    let lit = use_state_eq(Highlight::default);
    let setter = lit.setter();
    let set = use_callback((), move |highlight, ()| setter.set(highlight));
    let clear = set.clone();
    use_effect_with((place.source.clone(), place.tab), move |_| {
        clear.emit(Highlight::default());
    });
    let shown = if *lit == Highlight::default() {
        &props.resting
    } else {
        &*lit
    };
    html! {
        <ContextProvider<(Highlight, Callback<Highlight>)> context={(shown.clone(), set)}>
            { props.children.clone() }
        </ContextProvider<(Highlight, Callback<Highlight>)>>
    }
}

/// Marks the inside of a [`Linked`], where nested ones leave the pointing to it.
#[derive(Clone, PartialEq)]
struct Inside;

#[derive(PartialEq, Properties)]
pub struct LinkedProps {
    pub to: Highlight,
    #[prop_or("div")]
    pub tag: &'static str,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub testid: Option<AttrValue>,
    #[prop_or_default]
    pub children: Html,
}

/// An element that sets the highlight, and has the class `lit` while the highlight is on it.
#[component]
pub fn Linked(props: &LinkedProps) -> Html {
    let (lit, set) = use_highlight();
    let outermost = use_context::<Inside>().is_none();
    let class = classes!(props.class.clone(), lit.lights(&props.to).then_some("lit"));
    let to = props.to.clone();
    let on = outermost.then(|| set.reform(move |()| to.clone()));
    let off = outermost.then(|| set.reform(|()| Highlight::default()));
    html! {
        <@{props.tag} {class} data-testid={props.testid.clone()} tabindex={outermost.then_some("0")}
            onmouseenter={on.as_ref().map(|on| on.reform(|_| ()))}
            onmouseleave={off.as_ref().map(|off| off.reform(|_| ()))}
            onfocusin={on.map(|on| on.reform(|_| ()))}
            onfocusout={off.map(|off| off.reform(|_| ()))}>
            <ContextProvider<Inside> context={Inside}>{ props.children.clone() }</ContextProvider<Inside>>
        </@>
    }
}
