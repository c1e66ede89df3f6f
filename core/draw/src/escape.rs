//! Keeps users' names plain text in other languages.

/// For the text and the attributes of XML. Characters that XML forbids become U+FFFD.
pub fn xml(text: &str) -> String {
    let escape = |character: char| match character {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", u32::from(character)),
        '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => "\u{fffd}".into(),
        _ => character.into(),
    };
    text.chars().map(escape).collect()
}

/// For a cell of a Markdown table.
pub fn markdown(text: &str) -> String {
    let escape = |character: char| match "\\`*_[]<>|&~$".contains(character) {
        true => format!("\\{character}"),
        false => character.into(),
    };
    text.chars().map(escape).collect()
}

/// For LaTeX's text mode. A character that pdfLaTeX may not know is written as its code point.
pub fn latex(text: &str) -> String {
    let escape = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '[' | ']' | '*' | '-' => format!("{{{character}}}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${character}$"),
        'κ' => r"$\kappa$".into(),
        'γ' => r"$\gamma$".into(),
        'μ' => r"$\mu$".into(),
        'χ' => r"$\chi$".into(),
        '⊤' => r"$\top$".into(),
        '⊥' => r"$\bot$".into(),
        '→' => r"${\to}$".into(),
        '≈' => r"${\approx}$".into(),
        '★' => r"$\star$".into(),
        '•' => r"$\bullet$".into(),
        '′' => "$'$".into(),
        '₀'..='₉' => format!("$_{}$", u32::from(character) - u32::from('₀')),
        ' '..='}' | 'à'..='ï' | 'ñ'..='ö' | 'ø'..='ý' | 'ß' | 'Ä' | 'Ö' | 'Ü' => {
            character.into()
        }
        _ => format!("U+{:04X}", u32::from(character)),
    };
    text.chars().map(escape).collect()
}
