//! OxiDD's pointer manager with complement edges, assembled from its parts because the ready-made
//! types need more tag bits than wasm32 has.
//!
//! The store is an arena: nothing is collected unasked, so a [`Node`] is a plain copyable edge. A
//! node must only be used with the store that made it, and not after a collection that left it out.

use super::padding::{self, CACHE_LINE};
use oxidd_core::util::{DropWith, Own, Ref};
use oxidd_core::{
    DiagramRules, HasLevel, InnerNode, LevelView, Manager as _, ManagerEventSubscriber,
    ManagerRef as _, ReducedOrNew,
};
use oxidd_manager_pointer::manager::{self, DiagramRulesCons, InnerNodeCons, ManagerDataCons};
use oxidd_manager_pointer::node::fixed_arity::NodeWithLevelCons;
use oxidd_manager_pointer::terminal_manager::{StaticTerminalManager, StaticTerminalManagerCons};
use oxidd_rules_bdd::complement_edge::{BCDDRules, BCDDTerminal, EdgeTag};
use std::cell::RefCell;
use std::ptr::NonNull;

const PAGE: usize = 1 << 16;
const TAG_BITS: u32 = 1;

type Nodes = NodeWithLevelCons<2>;
type Terminals = StaticTerminalManagerCons<BCDDTerminal>;
type Inner<'id> = <Nodes as InnerNodeCons<EdgeTag, TAG_BITS>>::T<'id>;
type Edge<'id> = manager::Edge<'id, Inner<'id>, EdgeTag, TAG_BITS>;
type Shared = manager::ManagerRef<Nodes, EdgeTag, Terminals, Rules, Padding, PAGE, TAG_BITS>;
type Terminal<'id, Data> =
    StaticTerminalManager<'id, BCDDTerminal, Inner<'id>, EdgeTag, Data, PAGE, TAG_BITS>;
type Manager<'id, Data = Padding> = manager::Manager<
    'id,
    Inner<'id>,
    EdgeTag,
    Terminal<'id, Data>,
    BCDDRules,
    Data,
    PAGE,
    TAG_BITS,
>;
type AroundManager<'id, Data> = manager::StoreInner<
    'id,
    Inner<'id>,
    EdgeTag,
    Terminal<'id, Data>,
    BCDDRules,
    Data,
    PAGE,
    TAG_BITS,
>;

struct Rules;

impl DiagramRulesCons<Nodes, EdgeTag, Terminals, Padding, PAGE, TAG_BITS> for Rules {
    type T<'id> = BCDDRules;
}

/// The manager's data, which is only there to set its size; see [`padding`].
struct Words<const COUNT: usize>([usize; COUNT]);

const PADDING_WORDS: usize = padding::words(
    size_of::<Manager<Words<0>>>(),
    align_of::<AroundManager<Words<0>>>(),
    CACHE_LINE,
);
type Padding = Words<PADDING_WORDS>;

const _: () = assert!(padding::end_in_one_line(
    size_of::<Manager>(),
    size_of::<AroundManager<Padding>>(),
    CACHE_LINE
));

impl ManagerDataCons<Nodes, EdgeTag, Terminals, Rules, PAGE, TAG_BITS> for Padding {
    type T<'id> = Padding;
}

impl<'id, const COUNT: usize> DropWith<Edge<'id>> for Words<COUNT> {
    fn drop_with(self, _drop_edge: impl Fn(Own<Edge<'id>>)) {}
}

impl<'id> ManagerEventSubscriber<Manager<'id>> for Padding {}

/// A Boolean function: a possibly complemented edge. `!node` is its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Node(NonNull<()>);

impl Node {
    fn of(edge: Edge<'_>) -> Self {
        Self(edge.as_ptr())
    }

    #[inline]
    fn edge<'a, 'id>(self) -> Ref<'a, Edge<'id>> {
        // SAFETY: the pointer came from an edge whose node lives as long as its store.
        unsafe { Ref::from_raw(Edge::from_ptr(self.0).into_raw()) }
    }

    #[inline]
    pub(crate) fn is_complemented(self) -> bool {
        self.edge().tag() == EdgeTag::Complemented
    }

    /// The same vertex without the complement.
    #[inline]
    pub(crate) fn regular(self) -> Self {
        Self::of(self.edge().with_tag(EdgeTag::None).raw())
    }

    #[inline]
    pub(crate) fn negate_if(self, negate: bool) -> Self {
        if negate { !self } else { self }
    }

    #[inline]
    pub(crate) fn is_constant(self) -> bool {
        !self.edge().raw().is_inner()
    }

    #[inline]
    pub(super) fn address(self) -> usize {
        self.0.addr().get()
    }
}

impl std::ops::Not for Node {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        let edge = self.edge();
        Self::of(edge.with_tag(!edge.tag()).raw())
    }
}

pub(super) struct Store {
    shared: Shared,
    /// The manager inside `shared`, to spare a lock on every look at a node.
    manager: NonNull<Manager<'static>>,
    pub(super) one: Node,
}

thread_local! {
    /// Emptied managers. With the real rayon each new one starts a thread, which takes longer than
    /// a small diagram does.
    static SPARE: RefCell<Vec<Shared>> = const { RefCell::new(Vec::new()) };
}

/// A manager is kept for reuse only while emptying it is quick and it holds little memory.
const SPARE_MANAGERS: usize = 4;
const SPARE_NODES: usize = 1 << 13;
const SPARE_LEVELS: u32 = 512;

impl Drop for Store {
    fn drop(&mut self) {
        if self.len() > SPARE_NODES || self.manager().num_levels() > SPARE_LEVELS {
            return;
        }
        self.shared.with_manager_exclusive(|manager| manager.gc());
        // The list is gone if the thread is ending.
        let _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            if self.len() == 0 && spare.len() < SPARE_MANAGERS {
                spare.push(self.shared.clone());
            }
        });
    }
}

impl Store {
    pub(super) fn new(levels: usize) -> Self {
        let spare = SPARE
            .try_with(|spare| spare.borrow_mut().pop())
            .ok()
            .flatten();
        let shared = spare.unwrap_or_else(|| manager::new_manager(Words([0; PADDING_WORDS]), 1));
        let (manager, one) = shared.with_manager_exclusive(|manager| {
            manager.add_vars((levels as u32).saturating_sub(manager.num_levels()));
            let one = manager
                .get_terminal(BCDDTerminal)
                .expect("the terminal is static");
            (NonNull::from(manager).cast(), Node::of(one.into_raw()))
        });
        Self {
            shared,
            manager,
            one,
        }
    }

    #[inline]
    fn manager(&self) -> &Manager<'static> {
        // SAFETY: `shared` keeps the manager in place, and changes it only through `&mut self`.
        unsafe { self.manager.as_ref() }
    }

    pub(super) fn len(&self) -> usize {
        self.manager().num_inner_nodes()
    }

    /// The level and the low and high cofactors; `None` for a constant.
    #[inline]
    pub(super) fn open(&self, node: Node) -> Option<(usize, Node, Node)> {
        let oxidd_core::Node::Inner(inner) = self.manager().get_node(node.edge()) else {
            return None;
        };
        let child = |index| Node::of(inner.child(index).raw()).negate_if(node.is_complemented());
        Some((inner.level() as usize, child(1), child(0)))
    }

    /// The reduced, unique node with these cofactors.
    #[inline]
    pub(super) fn node(&self, level: usize, low: Node, high: Node) -> Node {
        let manager = self.manager();
        let children = [high, low].map(|child| manager.clone_edge(child.edge()));
        let edge = match BCDDRules::reduce(manager, level as u32, children) {
            ReducedOrNew::Reduced(edge) => edge,
            ReducedOrNew::New(inner, tag) => {
                let unique = manager.level(level as u32).get_or_insert(inner);
                unique
                    .expect("the pointer manager has no node limit")
                    .with_tag(tag)
            }
        };
        let node = Node::of(edge.raw());
        manager.drop_edge(edge);
        node
    }

    /// Frees all but `roots`, and lets `arrange` swap levels.
    pub(super) fn collect<T>(
        &mut self,
        roots: &[Node],
        arrange: impl FnOnce(&Levels<'_, '_>) -> T,
    ) -> T {
        self.shared.with_manager_exclusive(|manager| {
            let kept: Vec<_> = roots
                .iter()
                .map(|root| manager.clone_edge(root.edge()))
                .collect();
            manager.gc();
            let result = manager.reorder(|manager| arrange(&Levels(manager)));
            kept.into_iter().for_each(|edge| manager.drop_edge(edge));
            result
        })
    }
}

/// A store that is being reordered.
pub(super) struct Levels<'a, 'id>(&'a Manager<'id>);

impl Levels<'_, '_> {
    /// Exchanges `upper` with the level below it.
    pub(super) fn swap(&self, upper: usize) {
        // SAFETY: `Levels` exists only inside `Manager::reorder`, on one thread.
        unsafe { oxidd_reorder::level_down(self.0, upper as u32) }
    }

    pub(super) fn nodes(&self) -> usize {
        self.0.num_inner_nodes()
    }

    pub(super) fn nodes_at(&self, level: usize) -> usize {
        self.0.level(level as u32).len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_node_out_of_order_is_an_error() {
        let mut bdd = crate::bdd::Bdd::new(2, &Default::default());
        let top = bdd.literal(0, true).unwrap();
        assert!(matches!(
            bdd.guard(1, true, top),
            Err(crate::Error::Invalid(_))
        ));
    }

    #[test]
    fn a_small_store_leaves_its_manager_empty_to_the_next() {
        let first = Store::new(2);
        first.node(1, !first.one, first.one);
        let manager = first.manager;
        drop(first);
        assert_eq!(SPARE.with_borrow(Vec::len), 1);
        let second = Store::new(5);
        assert_eq!((second.manager, second.len()), (manager, 0));
        let node = second.node(4, !second.one, second.one);
        assert_eq!(second.open(node), Some((4, !second.one, second.one)));
    }
}
