//! A sheet over the page, which any of its buttons and Escape close.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// The `node` of a [`Sheet`], and a callback that opens it.
#[hook]
pub fn use_sheet() -> (NodeRef, Callback<()>) {
    let node = use_node_ref();
    let dialog = node.clone();
    let open = move |()| {
        _ = dialog
            .cast::<HtmlDialogElement>()
            .map(|dialog| dialog.show_modal())
    };
    (node, open.into())
}

#[derive(PartialEq, Properties)]
pub struct SheetProps {
    pub node: NodeRef,
    pub title: &'static str,
    pub children: Html,
}

#[component]
pub fn Sheet(props: &SheetProps) -> Html {
    html! {
        <dialog ref={&props.node} class="sheet" aria-label={props.title}>
            <form method="dialog">
                <header><h2>{ props.title }</h2><button>{ "Close" }</button></header>
                { props.children.clone() }
            </form>
        </dialog>
    }
}
