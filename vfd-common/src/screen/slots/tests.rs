//! The planner alone. A letter stands for a glyph, and `.` for none.

extern crate std;

use std::format;
use std::string::String;

use super::{Dots, GLYPH_SLOTS, Glyphs, Held, Plan, SlotSet, Wanted};
use crate::Glyph;

fn glyph(letter: u8) -> Dots {
    Dots::of(&Glyph::from_columns([letter, 0, 0, 0, 0]))
}

fn glyphs(letters: &str) -> Glyphs {
    let letter = |slot| letters.as_bytes().get(slot).filter(|&&byte| byte != b'.');
    core::array::from_fn(|slot| letter(slot).map(|&letter| glyph(letter)))
}

fn set(digits: &str) -> SlotSet {
    let mut set = SlotSet::EMPTY;
    digits
        .bytes()
        .for_each(|digit| set.add((digit - b'0').into()));
    set
}

fn held(letters: &str, in_view: &str) -> Held {
    Held {
        glyphs: glyphs(letters),
        in_view: set(in_view),
        is_certain: true,
        ..Held::NOTHING
    }
}

/// For a display of three slots: what they hold afterwards, the loads, and the slots vacated.
fn plan(reserved: &str, on_demand: &str, held: &Held) -> String {
    let reserved = glyphs(reserved);
    let mut wanted = Wanted::new(&reserved, 3);
    for letter in on_demand.bytes() {
        assert!(wanted.add(glyph(letter)));
    }
    let plan = Plan::new(&wanted, held);
    let letter = |dots: &Option<Dots>| dots.map_or('.', |dots| dots.glyph().columns()[0].into());
    let digits = |set: SlotSet| -> String {
        let slots = (0..GLYPH_SLOTS).filter(|&slot| set.has(slot));
        slots.map(|slot| char::from(b'0' + slot as u8)).collect()
    };
    let letters: String = plan.glyphs[..3].iter().map(letter).collect();
    let more = if plan.is_complete { "" } else { " more" };
    format!(
        "{letters} load[{}] vacate[{}]{more}",
        digits(plan.loads(held)),
        digits(plan.vacated)
    )
}

#[test]
fn equal_glyphs_share_a_slot_and_reserved_ones_leave_less_room() {
    let reserved = glyphs(".R");
    let mut wanted = Wanted::new(&reserved, 3);
    assert_eq!(
        b"abacb".map(|letter| wanted.add(glyph(letter))),
        [true, true, true, false, true]
    );
    assert!(!wanted.has(glyph(b'c')));
}

#[test]
fn a_loaded_glyph_stays_and_a_new_one_prefers_an_empty_slot() {
    assert_eq!(plan("", "ab", &Held::NOTHING), "ab. load[01] vacate[]");
    assert_eq!(plan("", "ba", &held("ab.", "01")), "ab. load[] vacate[]");
    assert_eq!(plan("", "c", &held("ab.", "1")), "abc load[2] vacate[1]");
    assert_eq!(plan("", "db", &held("abc", "")), "dbc load[0] vacate[]");
    assert_eq!(plan("", "da", &held("abc", "")), "adc load[1] vacate[]");
}

#[test]
fn a_slot_in_view_is_vacated_and_not_redefined() {
    assert_eq!(
        plan("", "ade", &held("abc", "01")),
        "abd load[2] vacate[1] more"
    );
    assert_eq!(
        plan("R", "", &held("a..", "0")),
        "a.. load[] vacate[0] more"
    );
    assert_eq!(plan("R", "a", &held("a..", "")), "Ra. load[01] vacate[]");
}

#[test]
fn a_reserved_glyph_is_redefined_in_view_if_it_changed() {
    let held = Held {
        reserved: set("1"),
        ..held(".R.", "1")
    };
    assert_eq!(plan(".R", "", &held), ".R. load[] vacate[]");
    assert_eq!(plan(".S", "", &held), ".S. load[1] vacate[]");
}

#[test]
fn a_glyph_that_is_held_twice_keeps_only_one_slot() {
    assert_eq!(plan("", "abc", &held("aab", "")), "acb load[1] vacate[]");
}

#[test]
fn in_doubt_the_wanted_glyphs_are_loaded_where_they_were_and_the_rest_forgotten() {
    let held = Held {
        is_certain: false,
        ..held("abc", "12")
    };
    assert_eq!(plan("", "b", &held), ".b. load[1] vacate[2]");
}
