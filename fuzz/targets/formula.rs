//! Any text after `f =` is refused or read, and then its gates and its BDDs agree.

#![no_main]

use revembed::{Bits, Budget};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(reading) = revembed::read(format!("f = {text}"), None) else {
        return;
    };
    let (function, n) = (&reading.function, reading.function.inputs());
    if n <= 5 {
        let cover = function
            .cover(&Budget::default())
            .expect("a small function has a cover");
        for input in (0..1 << n).map(|value| Bits::from_number(n, value)) {
            assert_eq!(function.evaluate(&input), cover.evaluate(&input));
        }
    }
});
