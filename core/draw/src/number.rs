//! Counts that are too long to show in full.

/// A decimal count of more than `kept` digits, rounded to those: such as `1.27`, and the power of ten.
pub fn rounded(count: &str, kept: usize) -> Option<(String, usize)> {
    let first: u32 = count.get(..=kept)?.parse().ok()?;
    // Rounding up may add a digit, as from 9996 to 1000.
    let digits = ((first + 5) / 10).to_string();
    let power = count.len() - 1 + digits.len() - kept;
    Some((
        format!("{}.{}", digits.get(..1)?, digits.get(1..kept)?),
        power,
    ))
}

#[test]
fn the_last_digit_is_rounded() {
    for (count, mantissa, power) in [
        ("12676", "1.27", 4),
        ("1264", "1.26", 3),
        ("99960", "1.00", 5),
    ] {
        assert_eq!(rounded(count, 3), Some((mantissa.into(), power)));
    }
}

/// A decimal count short enough for a label: past 15 digits, as in `≈1.27e30`.
pub fn brief(count: &str) -> String {
    match rounded(count, 3).filter(|_| count.len() > 15) {
        Some((digits, power)) => format!("≈{digits}e{power}"),
        None => count.into(),
    }
}

/// Such as `1 case` or `2 cases`.
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}
