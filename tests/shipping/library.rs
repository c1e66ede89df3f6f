//! The crate as another project uses it.

use revembed::{Budget, embed, lines};

fn main() -> revembed::Result<()> {
    let (function, budget) = (
        revembed::read("y = a & b", None)?.function,
        Budget::default(),
    );
    assert_eq!(
        lines::count(&function, lines::Method::Search, &budget)?.lines,
        3
    );
    let embedding = embed::embed(&function, embed::Method::Rank, &budget)?;
    assert_eq!(embedding.forward(&"011".parse()?)?, Some("100".parse()?));
    Ok(())
}
