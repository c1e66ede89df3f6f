//! Every way of writing a table gives the same function, or a message at the right place.

use super::*;

const CLEAN: &str = ".i 3\n.o 2\n1-0 10\n01- 01\n--1 11\n.e\n";

#[test]
fn dialects_read_as_the_clean_table_without_a_remark() {
    for text in [
        ".I 3\r.O 2\r.TYPE F\r1-0 10\r01- 01\r--1 11\r.END\r\u{1a}",
        "\u{feff}.o 2 .i 3\r\n1-0|10 # one\r\n\r\n01-\t01// two\r\n--111",
        "1-0 10\n01- 01\n--1 11\n.i 3\n.o 2\n",
        ".mv 4 3 2\n120 4~\n012 34\n221 44\n",
        ".i 3\n.o 2\n1-\n0\n10\n01- \n01\n--\n1 11\n",
        ".i 3\n1-010\n01-01\n--111\n",
        ".ilb a b c\n.ob p q\n1-010\n01-01\n--111\n",
        "1x0 10\u{2028}01X 01\u{2028}xx1 11",
        "```pla\n1\u{a0}–\u{a0}0  1 0\n0 1 −  0 1\n— ‐ 1  1 1\n```\n",
        "a,b,c,,p,q\n1,-,0,,1,0\n0,1,-,,0,1\n,,,,,\n-,-,1,,1,1\n",
        "\"1-0\";\"10\"\n\"01-\";\"01\"\n\"--1\";\"11\"\n",
        "| a | b | c || p | q |\n|---|:-:|---||---|---|\n| 1 | - | 0 || 1 | 0 |\n| 0 | 1 | - || 0 | 1 |\n| - | - | 1 || 1 | 1 |\n",
        "x1 x2 x3 | y1 y2\n---------+------\n1 - 0 1 0\n0 1 - 0 1\n- - 1 1 1\n",
    ] {
        assert_eq!(rows(&table(text)), rows(&table(CLEAN)), "{text}");
        assert_eq!(read(text).diagnostics, [], "{text}");
    }
}

#[test]
fn encodings_keep_the_names() {
    let text = format!(".ilb größe b c\n{CLEAN}");
    let marked = format!("\u{feff}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 6] = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        marked
            .chars()
            .flat_map(|letter| u32::from(letter).to_le_bytes())
            .collect(),
        text.chars()
            .map(|letter| if letter == '-' { 0x96 } else { letter as u8 })
            .collect(),
    ];
    for bytes in files {
        assert_eq!(table(bytes), table(&text));
    }
}

#[test]
fn a_binary_file_is_refused_as_one() {
    let mut rng = fastrand::Rng::with_seed(1);
    let noise: Vec<u8> = (0..500).map(|_| rng.u8(..)).collect();
    let files: [&[u8]; 5] = [
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0",
        b"\xFF\xD8\xFF\xE0\0\x10JFIF\0\x01\x01\0\0\x01\0\x01\0\0",
        b"GIF89a\x01\0\x01\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\0;",
        b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0",
        &noise,
    ];
    for bytes in files {
        let refusal = revembed::read(bytes, None).err();
        assert!(
            matches!(&refusal, Some(Error::Invalid(why)) if why.contains("binary file")),
            "{refusal:?}"
        );
    }
    let coloured = format!("# \x1b[1mbold\x1b[0m and \x1b[31mred\x1b[0m\n{CLEAN}");
    assert_eq!(rows(&table(coloured)), rows(&table(CLEAN)));
}

#[test]
fn names_come_from_keywords_or_from_over_the_columns() {
    let pla = table(".i 3\n.o 1\n.ilb a#1 b # the rest:\n  c\n.ob f\n111 1\n");
    assert_eq!(pla.input_names, ["a#1", "b", "c"]);
    let pla = table("carry in\tb\t\tsum\n1\t0\t\t1\n");
    assert_eq!(
        (pla.input_names, pla.output_names),
        (vec!["carry in".into(), "b".into()], vec!["sum".into()])
    );
}

#[test]
fn each_type_has_its_meaning() {
    for (kind, expected, has_dont_cares) in [
        ("f", "0 0 1 1", false),
        ("fd", "0 0 1 1", true),
        ("fr", "0 0 1 1", true),
        ("fdr", "0 0 1 1", true),
        ("esop", "0 0 1 0", false),
        ("r", "0 1 1 1", false),
        ("dr", "0 0 1 1", true),
    ] {
        let text = format!(".i 2\n.o 1\n.type {kind}\n1- 1\n11 1\n00 0\n01 -\n");
        assert_eq!(
            (&*values(&text), table(&text).has_dont_cares),
            (expected, has_dont_cares),
            "{kind}"
        );
    }
    assert!(!table(".i 2\n.o 1\n.type fr\n1- 1\n0- 0\n").has_dont_cares);
}

#[test]
fn doubtful_text_is_read_with_a_warning() {
    for (text, line, words) in [
        (format!("Sheet 3: f = a and b\n{CLEAN}"), 1, "ignored"),
        (format!("2025\n{CLEAN}"), 1, "ignored"),
        (format!("{CLEAN}111 11\n"), 7, "after .e"),
        (
            "1-0 10\n01- 01\n--1 11\nTable 2: the function\n".into(),
            4,
            "below the table",
        ),
        (format!(".p 2\n{CLEAN}"), 1, "3 rows"),
        (format!(".ob p\n{CLEAN}"), 1, "1 names for 2"),
        (format!(".ob p p\n{CLEAN}"), 1, "named"),
        (format!(".typ r\n{CLEAN}"), 1, "unknown keyword"),
        (CLEAN.replace("01- 01", "01 -01"), 4, "split after 2"),
    ] {
        assert_eq!(rows(&table(&text)), rows(&table(CLEAN)), "{text}");
        let [remark] = &read(&text).diagnostics[..] else {
            panic!("{text}")
        };
        assert_eq!(
            (remark.severity, remark.line),
            (Severity::Warning, line),
            "{text}"
        );
        assert!(remark.message.contains(words), "{remark}");
    }
}

#[test]
fn mistakes_are_refused_at_their_place() {
    for (text, line, column, words) in [
        (".i 2\n.o 1\n1O 1\n", 3, 2, "letter O"),
        (".i 2\n.o 1\nab 1\n", 3, 1, "letter a"),
        (".i 2\n.o 1\n1\u{a0}~ 1\n", 3, 3, "an input is"),
        (
            ".i 2\n.o 1\n101 1\n011 1\n111 1\n",
            3,
            1,
            "4 symbols, 3 expected",
        ),
        (".i 4\n.o 2\n10 1\n01 1\n", 3, 1, "3 symbols, 6 expected"),
        (".i 2\n.o 1\n10 1\n01", 4, 1, "incomplete"),
        (".i 3\n.o 1\n1– 1\n111 1\n", 3, 1, "joined two dashes"),
        ("10 1\nand then\n01 1\n", 2, 1, "between rows"),
        ("10 1\n1 1\n", 2, 1, "incomplete"),
        (".i 2\n1,,0,1\n", 2, 4, "empty"),
        (
            ".i 2\n.o 1\n.type fr\n0- 0\n-1 1\n",
            5,
            1,
            "lines 4 and 5 disagree on input 01",
        ),
        (".i 2\n.o 1\n.i 3\n", 3, 4, "line 1"),
        (".i 3\nunknown,0,1,1\n0,0,0,1\n", 2, 1, "letter u"),
        (".i 3\n0,0,0,1\n#N/A,0,1,1\n", 3, 1, "#"),
        ("101 1\n011 unknown\n", 2, 5, "letter u"),
        ("a,f\n0.5,1.0\n", 2, 2, "\".\""),
        (".i two\n", 1, 4, "number"),
        (".i 1\n.o 0\n", 2, 4, "one or more"),
        (".type fx\n", 1, 7, "esop"),
        (".mv 3 1 3 1\n", 1, 1, "multi-valued"),
        ("", 1, 1, "no function"),
        ("family rgs\n", 1, 8, "rgs:P"),
        ("f = a und b", 1, 7, "operator is missing"),
        ("f = (a & b\n", 1, 5, "not closed"),
        ("f = a)", 1, 6, "no ("),
        ("f = a &\ng = b", 1, 8, "too early"),
        ("f = g\ng = a", 2, 1, "before it is defined"),
        ("f = a; f = b", 1, 8, "twice"),
        ("inputs a\nf = a & b", 2, 9, "neither"),
        ("outputs g\nf = a", 1, 9, "no formula defines g"),
    ] {
        let Err(Error::Input(remarks)) = revembed::read(text, None) else {
            panic!("{text}")
        };
        assert_eq!(
            (remarks[0].line, remarks[0].column),
            (line, column),
            "{text}"
        );
        assert!(remarks[0].message.contains(words), "{}", remarks[0]);
    }
    let Err(Error::Input(all)) = revembed::read(".i 2\n.o 1\n1O 1\n11 1\n0l 1\n1111\n", None)
    else {
        panic!()
    };
    assert_eq!(
        all.iter().map(|remark| remark.line).collect::<Vec<_>>(),
        [3, 5, 6]
    );
}

#[test]
fn an_unclear_split_is_asked_for() {
    for text in [
        "0,1,1,0\n",
        "0110\n",
        "011 0\n01 10\n",
        "a cin b s\n0 1   1 0\n",
        "|a|b|c|d|\n|-|-|-|-|\n|0|1|1|0|\n",
    ] {
        assert!(
            matches!(
                revembed::read(text, None),
                Err(Error::Split { columns: 4, .. })
            ),
            "{text}"
        );
        let answered = revembed::read(text, Some(3)).unwrap().function;
        assert_eq!(rows(answered.pla().unwrap())[0], "011 0");
        assert_eq!(
            rows(&table(format!(".i 3\n{text}"))),
            rows(answered.pla().unwrap())
        );
        assert!(matches!(
            revembed::read(text, Some(4)),
            Err(Error::Input(_))
        ));
    }
}

#[test]
fn each_limit_is_named() {
    for (text, limit) in [
        (".i 99999999999999999999999\n".to_owned(), limits::INPUTS),
        (".i 1\n.o 5000\n".to_owned(), limits::OUTPUTS),
        ("1".repeat(9000) + " 1", limits::INPUTS),
        ("1 1\n".repeat(limits::ROWS + 1), limits::ROWS),
        (" ".repeat(limits::BYTES + 1), limits::BYTES >> 20),
        (format!("f = {}a", "(".repeat(100_000)), limits::NESTING),
        (format!("f = a{}", "'".repeat(limits::GATES)), limits::GATES),
        ("family rgs:1000".to_owned(), limits::GROWTH_LENGTH),
    ] {
        let Err(Error::Limit(message)) = revembed::read(&text, None) else {
            panic!("{limit}")
        };
        assert!(
            message.contains(&format!("the limit is {limit} ")),
            "{message}"
        );
    }
    assert_eq!(
        values(&format!("f = {}a{}", "(!".repeat(4001), ")".repeat(4001))),
        "1 0"
    );
}

#[test]
fn what_is_written_reads_back() {
    for seed in 0..300 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (n, m) = (rng.usize(1..200), rng.usize(1..200));
        for written in [random_pla(seed), random_rows(&mut rng, n, m, 5)] {
            let text = write::pla(&written);
            // Two spaces keep the rows off the fast path.
            for text in [text.replace(' ', "  "), text] {
                let mut back = table(text);
                back.rows.iter_mut().for_each(|row| row.line = 0);
                assert_eq!(back, written);
            }
        }
    }
}

#[test]
fn clashes_are_found_exactly_where_they_are() {
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let function = random_rows(&mut rng, 6, 2, 4);
        let mut text = String::from(".type fr\n");
        all_inputs(6)
            .for_each(|input| text += &format!("{input} {}\n", brute_value(&function, &input)));
        let extra = random_rows(&mut rng, 6, 2, 1).rows.remove(0);
        let agrees = all_inputs(6).all(|input| {
            !extra.cube.contains(&input) || brute_value(&function, &input) == extra.pattern
        });
        assert_eq!(
            revembed::read(format!("{text}{} {}", extra.cube, extra.pattern), None).is_ok(),
            agrees
        );
    }
}

#[test]
fn a_toggle_changes_one_character() {
    let text = ".i 2\n.o 2\n1 – # first\n  0~\n";
    let toggled = |column| revembed::toggle(text, None, 0, column);
    for (column, old, new) in [
        (0, "1 –", "- –"),
        (1, "–", "0"),
        (2, "0~", "1~"),
        (3, "~", "1"),
    ] {
        assert_eq!(toggled(column).unwrap(), text.replace(old, new));
    }
    assert!(toggled(4).is_err());
    assert_eq!(
        revembed::toggle(".type r\n1 0", None, 0, 1).unwrap(),
        ".type r\n1 1"
    );
}

#[test]
fn dialects_have_their_expected_counts() {
    let (own, columns) = (".I 3\r\n.O 1\r\n1-1|1\r\n", [("message", ""), ("mu", "6")]);
    for (source, row) in own_then_shared(own, &columns, "dialects/expected.tsv") {
        let reading = revembed::read(source, None);
        let mu = reading.map_or("refuse".into(), |reading| {
            let remarked =
                row["message"].starts_with("warns") || row["message"].starts_with("notes");
            assert_eq!(!reading.diagnostics.is_empty(), remarked, "{row:?}");
            lines::count(&reading.function, lines::Method::Auto, &Budget::default())
                .unwrap()
                .mu
                .to_string()
        });
        assert_eq!(mu, row["mu"], "{row:?}");
    }
}
