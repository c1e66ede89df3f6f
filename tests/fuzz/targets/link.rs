//! Any fragment is refused or read, and what is read survives another trip through a link.

#![no_main]

use revembed_link as link;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // The checksum would keep random bytes from the inner parser, so that is also fed directly.
    for place in [link::decode(text).ok(), link::from_text(text)]
        .into_iter()
        .flatten()
    {
        if let Ok(fragment) = link::encode(&place) {
            assert_eq!(link::decode(&fragment), Ok(place));
        }
    }
});
