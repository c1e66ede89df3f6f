//! Links to lessons keep their meaning.

use revembed_course::lessons::LESSONS;
use std::collections::BTreeSet;

#[test]
fn every_released_page_number_names_one_page_and_the_last_still_asks_the_question() {
    let released = [
        ("and", 3),
        ("mu", 3),
        ("heuristic", 3),
        ("dsop", 3),
        ("vx", 3),
        ("embed", 4),
        ("bennett", 2),
        ("hard", 2),
        ("circuit", 3),
    ];
    for (id, question) in released {
        let pages = LESSONS.iter().find(|lesson| lesson.id == id).unwrap().pages;
        assert!(
            (0..question).all(|key| pages.iter().any(|page| page.key == key)),
            "{id}"
        );
        assert_eq!(pages.last().unwrap().key, question, "{id}");
    }
    for lesson in LESSONS {
        let keys: BTreeSet<usize> = lesson.pages.iter().map(|page| page.key).collect();
        assert_eq!(keys.len(), lesson.pages.len(), "{}", lesson.id);
    }
}

#[test]
fn the_text_suits_a_finger_as_well_as_a_mouse() {
    for page in LESSONS.iter().flat_map(|lesson| lesson.pages) {
        assert!(!page.text.to_lowercase().contains("click"), "{}", page.text);
    }
}
