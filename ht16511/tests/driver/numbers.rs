//! Numbers with points, colons and commas, as they reach the display RAM.

use std::cell::Cell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_mock::eh1::delay::NoopDelay;
use ht16511::prelude::*;
use ht16511::{
    Align, Config, Field, Ht16511, Invalid, Mark, Panel, Position, Screen, Segments as S, Spi,
    Wiring, panel,
};

use crate::refused;

const DIGIT: Wiring = Wiring::new(&[S::A, S::B, S::C, S::D, S::E, S::F, S::G]);

const fn digit(grid: u8) -> Position {
    Position::new(grid, 1, &DIGIT)
}

/// `8.8.8.8.8.8.`, with the third point a part of a comma.
const METER: Panel = panel! {
    chip: Ht16511,
    grids: 8,
    positions: [
        digit(1).point(1, 8),
        digit(2).point(2, 8),
        digit(3).marks(&[(Mark::Point, 3, 8), (Mark::Comma, 3, 8), (Mark::Comma, 3, 10)]),
        digit(4).point(4, 8),
        digit(5).point(5, 8),
        digit(6).point(6, 8),
    ],
};

/// `88:88`, whose colon has a lower dot that also serves as a point.
const CLOCK: Panel = panel! {
    chip: Ht16511,
    grids: 8,
    positions: [
        digit(1),
        digit(2).marks(&[(Mark::Point, 2, 8), (Mark::Colon, 2, 8), (Mark::Colon, 2, 9)]),
        digit(3),
        digit(4),
    ],
};

/// The first six grids for a text in which every `.`, `:` and `,` is a lit mark.
fn grids(text: &str) -> [u16; 6] {
    const DIGITS: [u16; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
    let (mut grids, mut next) = ([0; 6], 0);
    for character in text.bytes() {
        let (is_mark, bits) = match character {
            b'.' => (true, 0x080),
            b':' => (true, 0x180),
            b',' => (true, 0x280),
            b'-' => (false, 0x40),
            b' ' => (false, 0),
            digit => (false, DIGITS[usize::from(digit - b'0')]),
        };
        next += usize::from(!is_mark);
        grids[next - 1] |= bits;
    }
    grids
}

/// A bus that keeps the bytes which follow an address command.
#[derive(Clone)]
struct Ram(Rc<Cell<[u8; 48]>>);

impl ErrorType for Ram {
    type Error = Infallible;
}

impl SpiDevice for Ram {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let mut frame = Vec::new();
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                frame.extend_from_slice(bytes);
            }
        }
        if let [command @ 0xC0..=0xFF, data @ ..] = &frame[..] {
            let mut ram = self.0.get();
            ram[usize::from(command - 0xC0)..][..data.len()].copy_from_slice(data);
            self.0.set(ram);
        }
        Ok(())
    }
}

impl Ram {
    #[track_caller]
    fn assert_shows(&self, text: &str) {
        let ram = self.0.get();
        let grid = |index| u16::from_le_bytes([ram[3 * index], ram[3 * index + 1]]);
        assert_eq!(std::array::from_fn(grid), grids(text), "{text:?}");
    }
}

fn ready(panel: &Panel) -> (Ht16511<Spi<Ram>, NoopDelay>, Screen<6>, Ram) {
    let ram = Ram(Rc::new(Cell::new([0xFF; 48])));
    let spi = Spi::new(ram.clone()).hardware_lsb_first();
    let mut vfd = Ht16511::new(spi, NoopDelay, Config::new(panel));
    vfd.init().unwrap();
    let screen = Screen::new(vfd.layout()).unwrap();
    (vfd, screen, ram)
}

#[test]
fn every_way_of_writing_follows_the_same_rules() {
    for (panel, text, expected) in [
        (&METER, ".5", " .5"),
        (&METER, "1..", "1. ."),
        (&METER, "...", " . . ."),
        (&METER, "-.5", "-.5"),
        (&METER, "21,5", "21.5"),
        (&METER, "121,5", "121,5"),
        (&METER, "1.2.,3", "1.2. ,3"),
        (&METER, "1.2.3.4.5.6.", "1.2.3.4.5.6."),
        (&METER, "123456..", "123456."),
        (&METER, "1234567.", "123456"),
        (&METER, "10.0.0.175", "10.0.0.17"),
        (&CLOCK, "12:34", "12:34"),
        (&CLOCK, "12：34", "12:34"),
        (&METER, "1．2，3", "1.2.3"),
        (&METER, "1…", "1. . ."),
        (&CLOCK, "12,34", "12.34"),
        (&CLOCK, " :05", "  :05"),
        (&CLOCK, "1:05", "1 :05"),
    ] {
        let check = |write: &dyn Fn(&mut Ht16511<_, _>, &mut Screen<6>)| {
            let (mut vfd, mut screen, ram) = ready(panel);
            write(&mut vfd, &mut screen);
            ram.assert_shows(expected);
        };
        let field = Field::new(0, 0, panel.positions().len() as u8);
        for (head, tail) in (0..=text.len()).filter_map(|at| text.split_at_checked(at)) {
            check(&|vfd, _| write!(vfd, "{head}{tail}").unwrap());
            check(&|vfd, screen| {
                screen.write_text(head);
                screen.flush(vfd).unwrap();
                screen.write_text(tail);
                screen.flush(vfd).unwrap();
            });
            check(&|vfd, screen| {
                screen.write_field(field, "88,8,8,8,8,").unwrap();
                screen.flush(vfd).unwrap();
                screen
                    .write_field(field, format_args!("{head}{tail}"))
                    .unwrap();
                screen.flush(vfd).unwrap();
            });
            check(&|vfd, screen| {
                screen
                    .write_marquee(field, format_args!("{head}{tail}"), 0)
                    .unwrap();
                screen.flush(vfd).unwrap();
            });
        }
    }
}

#[test]
fn fields_make_a_clock() {
    let (mut vfd, mut screen, ram) = ready(&CLOCK);
    for (field, text, expected) in [
        (Field::new(0, 0, 4).align(Align::Right), ":05", "  :05"),
        (Field::new(0, 0, 2), "12", "1205"),
        (Field::new(2, 0, 2), ":34", "12:34"),
        (Field::new(0, 0, 2), "13", "13:34"),
        (Field::new(0, 0, 4).overflow_sign('-'), "-1234", "----"),
    ] {
        screen.write_field(field, text).unwrap();
        screen.flush(&mut vfd).unwrap();
        ram.assert_shows(expected);
    }
}

#[test]
fn an_address_scrolls_with_its_points() {
    let (mut vfd, mut screen, ram) = ready(&METER);
    for (tick, expected) in [(0, "10.0.0.17"), (1, "0.0.0.175"), (7, "   10.0.")] {
        screen
            .write_marquee(Field::new(0, 0, 6), "10.0.0.175", tick)
            .unwrap();
        screen.flush(&mut vfd).unwrap();
        ram.assert_shows(expected);
    }
}

#[test]
fn the_colon_blinks_and_the_hours_change_each_by_itself() {
    let (mut vfd, mut screen, ram) = ready(&CLOCK);
    vfd.write_text("12:3").unwrap();
    for (lit, expected) in [(false, "123"), (true, "12:3")] {
        vfd.set_mark(1, Mark::Colon, lit).unwrap();
        ram.assert_shows(expected);
    }
    vfd.write_text("4").unwrap();
    vfd.set_cursor(0, 0).unwrap();
    vfd.write_text("13").unwrap();
    vfd.restore().unwrap();
    ram.assert_shows("13:34");
    screen.write_text("1400");
    screen.flush(&mut vfd).unwrap();
    ram.assert_shows("14:00");
    vfd.clear().unwrap();
    vfd.write_text("1234").unwrap();
    ram.assert_shows("1234");

    screen.set_mark(1, 0, Mark::Colon, true).unwrap();
    screen.write_field(Field::new(0, 0, 2), "15").unwrap();
    screen.flush(&mut vfd).unwrap();
    ram.assert_shows("15:00");
    for (column, mark) in [(0, Mark::Colon), (1, Mark::Comma), (255, Mark::Point)] {
        assert_eq!(vfd.set_mark(column, mark, true), refused(Invalid::Position));
    }
}

#[test]
fn a_written_mark_goes_out_with_its_character_and_init_forgets_one_that_was_set() {
    let (mut vfd, _, ram) = ready(&CLOCK);
    vfd.set_mark(1, Mark::Colon, true).unwrap();
    vfd.init().unwrap();
    for (text, expected) in [("12:34", "12:34"), ("12", "1234"), ("12:", "12:34")] {
        vfd.set_cursor(0, 0).unwrap();
        vfd.write_text(text).unwrap();
        ram.assert_shows(expected);
    }
}

#[test]
fn a_shared_dot_is_lit_while_either_of_its_marks_is() {
    let (mut vfd, _, ram) = ready(&CLOCK);
    vfd.write_text("12.34").unwrap();
    for (mark, lit, expected) in [
        (Mark::Colon, true, "12:34"),
        (Mark::Colon, false, "12.34"),
        (Mark::Colon, true, "12:34"),
        (Mark::Point, false, "12:34"),
        (Mark::Colon, false, "1234"),
    ] {
        vfd.set_mark(1, mark, lit).unwrap();
        ram.assert_shows(expected);
    }
}
