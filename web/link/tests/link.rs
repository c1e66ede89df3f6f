//! Links hold a place exactly, and anything else is refused with a reason.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use revembed_link::place::{Place, Tab};
use revembed_link::{LinkError, UNPACKED_LIMIT, decode, encode};

fn places() -> impl Strategy<Value = Place> {
    let options = prop::collection::btree_map("[a-z.]{1,8}", "[%0A25=\n\rμ]{0,8}", 0..4);
    let tab = prop::sample::select(&Tab::ALL[..]);
    ("(?s).{0,60}\n{0,3}", any::<Option<usize>>(), tab, options).prop_map(
        |(source, inputs, tab, options)| Place {
            source: source.into(),
            inputs,
            tab,
            options,
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_link_opens_on_its_place(place in places()) {
        prop_assert_eq!(decode(&encode(&place).unwrap()), Ok(place));
    }

    #[test]
    fn a_link_cut_short_is_damaged(place in places(), cut in any::<prop::sample::Index>()) {
        let link = encode(&place).unwrap();
        prop_assert_eq!(decode(&link[..cut.index(link.len())]), Err(LinkError::Damaged));
    }
}

#[test]
fn another_version_is_named_as_such() {
    assert_eq!(decode("v2.AAAA"), Err(LinkError::UnknownVersion));
}

#[test]
fn the_unpacked_size_is_limited_both_ways() {
    let source = "0".repeat(UNPACKED_LIMIT + 1);
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(source.as_bytes(), 6);
    let link = format!("v1.{}", URL_SAFE_NO_PAD.encode(packed));
    assert_eq!(decode(&link), Err(LinkError::TooLong));
    let place = Place {
        source: source.into(),
        ..Place::default()
    };
    assert_eq!(encode(&place), Err(LinkError::TooLong));
}
