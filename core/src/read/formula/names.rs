//! What a word stands for: one name, perhaps with a bar over it, or a product such as `AB` or `x1x2`.

use rustc_hash::FxHashSet;
use std::borrow::Cow;

const BARRED: &str = "ĀāĒēĪīŌōŪūȲȳḠḡ";
const UNBARRED: &str = "AaEeIiOoUuYyGg";
/// A run of letters, such as `abd` or `wz`, may skip this many letters of the alphabet.
const RUN_SLACK: u32 = 2;

/// Whether `letter` is a combining bar.
pub fn is_bar(letter: char) -> bool {
    matches!(letter, '\u{304}' | '\u{305}')
}

fn unbarred(letter: char) -> Option<char> {
    BARRED
        .chars()
        .zip(UNBARRED.chars())
        .find_map(|(barred, plain)| (barred == letter).then_some(plain))
}

pub fn has_bar(word: &str) -> bool {
    if word.starts_with('\\') {
        return word.starts_with("\\bar") || word.starts_with("\\overline");
    }
    // Languages such as Latvian and Māori spell ordinary words with these letters.
    let is_spelling = || {
        word.chars().count() > 3
            && word.chars().skip(1).all(char::is_lowercase)
            && !is_run(
                word.chars()
                    .map(|letter| unbarred(letter).unwrap_or(letter)),
            )
    };
    !word.is_ascii()
        && (word.contains(is_bar)
            || word.chars().any(|letter| unbarred(letter).is_some()) && !is_spelling())
}

/// The name without its bar and its LaTeX.
pub fn name_of(word: &str) -> Cow<'_, str> {
    let is_barred = has_bar(word);
    if !is_barred && !word.contains('{') {
        return word.into();
    }
    let word = if word.starts_with('\\') {
        word.split_once('{').map_or(word, |(_, rest)| rest)
    } else {
        word
    };
    let kept = word
        .chars()
        .filter(|&letter| !is_bar(letter) && !matches!(letter, '{' | '}'));
    kept.map(|letter| unbarred(letter).filter(|_| is_barred).unwrap_or(letter))
        .collect()
}

/// The word cut before each letter, or in `ABCin` before each capital. Digits and indices stay with
/// their letter. A word that is clearly one name, such as `carry_in`, stays whole.
pub fn factors(word: &str) -> Vec<&str> {
    let by_capitals = word.starts_with(char::is_uppercase) && word.contains(char::is_lowercase);
    let (mut starts, mut depth, mut previous) = (vec![0], 0, ' ');
    for (at, letter) in word.char_indices() {
        match letter {
            '{' | '[' => depth += 1,
            '}' | ']' => depth -= 1,
            '\\' => return vec![word],
            _ if depth > 0 || at == 0 || !letter.is_alphabetic() => {}
            _ if previous == '_' => return vec![word],
            _ if by_capitals && letter.is_lowercase() && !previous.is_numeric() => {}
            _ => starts.push(at),
        }
        previous = letter;
    }
    starts.push(word.len());
    starts
        .windows(2)
        .map(|ends| &word[ends[0]..ends[1]])
        .collect()
}

/// Whether the word is one letter, perhaps with an index, as the variables of mathematics are.
pub fn is_symbol(word: &str) -> bool {
    factors(word).len() == 1 && !word.chars().nth(1).is_some_and(char::is_lowercase)
}

/// The word as names for which `is_known` holds, the longest first, if it is two or more of them.
pub fn known_factors<'a>(word: &'a str, is_known: &dyn Fn(&str) -> bool) -> Option<Vec<&'a str>> {
    const LONGEST_SEARCHED: usize = 48;
    let is_known = |part: &str| is_known(&name_of(part));
    let simple = factors(word);
    if simple.len() > 1 && simple.iter().all(|factor| is_known(factor)) {
        return Some(simple);
    }
    if word.len() > LONGEST_SEARCHED {
        return None;
    }
    // From the back: where the first name ends, for each place from which the rest can be read.
    let mut end_from = vec![None; word.len() + 1];
    end_from[word.len()] = Some(word.len());
    for (start, _) in word
        .char_indices()
        .rev()
        .filter(|(_, letter)| letter.is_alphabetic())
    {
        end_from[start] = (start + 1..=word.len())
            .rev()
            .find(|&end| end_from[end].is_some() && is_known(&word[start..end]));
    }
    let (mut parts, mut start) = (Vec::new(), 0);
    while start < word.len() {
        let end = end_from[start]?;
        parts.push(&word[start..end]);
        start = end;
    }
    (parts.len() > 1).then_some(parts)
}

/// Whether the letters lie close together in the alphabet, as those of one exercise do.
fn is_run(letters: impl Iterator<Item = char> + Clone) -> bool {
    let codes = letters.map(u32::from);
    let span = codes.clone().max().unwrap_or(0) - codes.clone().min().unwrap_or(0);
    span < codes.count() as u32 + RUN_SLACK
}

/// How a text writes AND, as far as that is plain without taking any word apart.
#[derive(Clone, Copy, Default)]
pub struct Style {
    /// Somewhere two operands stand side by side, or the text is LaTeX.
    pub side_by_side: bool,
    pub has_and_sign: bool,
}

/// What the undeclared words of a text stand for.
#[derive(Default)]
pub struct Classification<'a> {
    pub products: FxHashSet<&'a str>,
    /// Words for which the other reading is likely too.
    pub ambiguous: FxHashSet<&'a str>,
}

pub fn classify<'a>(words: &[&'a str], style: Style) -> Classification<'a> {
    let alone: FxHashSet<Cow<'_, str>> = words.iter().map(|word| name_of(word)).collect();
    let cut: Vec<(&str, Vec<&str>)> = words
        .iter()
        .map(|&word| (word, factors(word)))
        .filter(|(_, factors)| factors.len() > 1)
        .collect();
    let mut uses = rustc_hash::FxHashMap::<&str, usize>::default();
    for factor in cut
        .iter()
        .filter(|(word, factors)| factors.len() <= 2 || !word.contains(char::is_lowercase))
        .flat_map(|(_, factors)| factors)
    {
        *uses.entry(factor).or_default() += 1;
    }
    let mut classification = Classification::default();
    // Products only if every word of several letters is one, each with whether that is beyond doubt.
    let mut capitals = Some(Vec::new());
    for (word, factors) in &cut {
        let is_alone = |factor: &&str| alone.contains(&name_of(factor));
        let is_shared =
            |factor: &&str| is_alone(factor) || uses.get(factor).is_some_and(|&uses| uses > 1);
        let is_letter = |factor: &&str| factor.chars().count() == 1;
        let are_distinct = factors.iter().collect::<FxHashSet<_>>().len() == factors.len();
        let are_indexed = factors.iter().all(|factor| {
            factor
                .chars()
                .nth(1)
                .is_some_and(|second| !second.is_alphabetic())
        });
        let is_run = factors.iter().all(is_letter) && is_run(word.chars());
        let is_short = factors.len() == 2
            && factors
                .iter()
                .all(|factor| is_letter(factor) || is_shared(factor));
        let (all_alone, some_alone) = (factors.iter().all(is_alone), factors.iter().any(is_alone));
        let is_likely = all_alone
            || are_distinct
                && (are_indexed
                    || is_run
                    || factors.iter().all(is_shared)
                    || is_short && factors.iter().any(is_shared));
        let is_ambiguous = match style {
            Style {
                side_by_side: true, ..
            } => are_distinct,
            Style {
                has_and_sign: true, ..
            } => all_alone || is_likely && (are_indexed || some_alone),
            _ => is_likely || is_short && are_distinct,
        };
        let is_capital = word.starts_with(char::is_uppercase);
        // `LT + GT` shares a letter too, but those are names.
        let is_close = is_run || are_indexed || factors.iter().all(is_shared);
        let has_no_and = !style.side_by_side && !style.has_and_sign;
        if is_likely && style.side_by_side {
            classification.products.insert(word);
        } else if has_no_and && all_alone && are_distinct {
            classification.products.insert(word);
            classification
                .ambiguous
                .extend((!is_capital && !are_indexed).then_some(*word));
        } else {
            classification
                .ambiguous
                .extend(is_ambiguous.then_some(*word));
            capitals = capitals.filter(|_| has_no_and && is_capital && are_distinct && is_close);
            capitals
                .iter_mut()
                .for_each(|words| words.push((*word, some_alone && is_run)));
        }
    }
    if let Some(words) = capitals {
        classification
            .products
            .extend(words.iter().map(|&(word, _)| word));
        let sure: FxHashSet<&str> = words
            .iter()
            .filter(|word| word.1)
            .map(|word| word.0)
            .collect();
        classification.ambiguous.retain(|word| !sure.contains(word));
    }
    classification
}
