//! What a stuck line does to an HD44780's traffic, and firmware does not.

use std::collections::BTreeSet;

use crate::Transfer;
use crate::pin::{Pin, PinSet};
use crate::replay::check::sense::status_jumps;

/// So many different letters agree in a given bit for less than one text in a thousand.
const MANY_LETTERS: usize = 9;

pub(super) struct Traffic<'a> {
    pub(super) strobes: &'a [PinSet],
    pub(super) transfers: &'a [Transfer],
    /// DB0 to DB3 are in use.
    pub(super) low_lines_move: bool,
}

impl Traffic<'_> {
    /// For a `pin` that never left its level.
    pub(super) fn shows_stuck(&self, pin: Pin, is_high: bool) -> bool {
        let line = PinSet::of(&[pin]).bus();
        match (pin, is_high) {
            (Pin::Rs, true) => self.text_is_a_start_up() || self.text_holds_addresses(),
            (Pin::Rs, false) => self.instructions_are_text(),
            (Pin::Rw, _) => status_jumps(self.transfers) >= 2,
            (Pin::Db0 | Pin::Db1 | Pin::Db2 | Pin::Db3, _) if !self.low_lines_move => false,
            (Pin::Db7, false) | (Pin::Db6, true) if self.addresses_are_lost() => true,
            _ => {
                self.start_up_is_spoilt(line)
                    || is_high && self.blanks_are_spoilt(line)
                    || self.letters_are_many(pin)
            }
        }
    }

    /// The bytes that were written as data, or else as instructions.
    fn written(&self, is_data: bool) -> Vec<u8> {
        let writes = self
            .transfers
            .iter()
            .filter(|transfer| !transfer.is_read && transfer.is_data == is_data);
        writes.map(|write| write.bytes[0]).collect()
    }

    /// What each write with this level of RS had on DB0 to DB7.
    fn strobed(&self, is_data: bool) -> Vec<u8> {
        let writes = self
            .strobes
            .iter()
            .filter(|levels| !levels.contains(Pin::Rw) && levels.contains(Pin::Rs) == is_data);
        writes.map(|levels| levels.bus()).collect()
    }

    /// Whether the `strobes` begin with a function set and later switch the display on, but for the
    /// `ignored` lines.
    fn is_start_up(&self, strobes: &[u8], ignored: u8) -> bool {
        let is = |byte: u8, pattern: u8, mask: u8| (byte ^ pattern) & mask & !ignored == 0;
        let &[first, second, ..] = strobes else {
            return false;
        };
        if self.low_lines_move {
            return is(first, 0x30, 0xF0) && strobes.iter().any(|&byte| is(byte, 0x0C, 0xFC));
        }
        let is_function_set = |nibble| is(first, nibble, 0xF0) && is(second, nibble, 0xF0);
        let switches_on = |pair: &[u8]| is(pair[0], 0x00, 0xF0) && is(pair[1], 0xC0, 0xC0);
        (is_function_set(0x30) || is_function_set(0x20)) && strobes.windows(2).any(switches_on)
    }

    /// The instructions would be a start-up if the `line` had moved, and as they are, they are none.
    fn start_up_is_spoilt(&self, line: u8) -> bool {
        let instructions = self.strobed(false);
        let begins_with_instruction = self
            .strobes
            .first()
            .is_some_and(|levels| !levels.contains(Pin::Rs));
        begins_with_instruction
            && !self.strobed(true).is_empty()
            && self.is_start_up(&instructions, line)
            && !self.is_start_up(&instructions, 0)
    }

    /// Digits and glyphs can look like a function set and a display control, so the clear or the
    /// entry mode must be there too, before any letter.
    fn text_is_a_start_up(&self) -> bool {
        let codes = self.written(true);
        let opening = Vec::from_iter(
            codes
                .into_iter()
                .take_while(|code| !code.is_ascii_alphabetic()),
        );
        let has = |wanted: &[u8]| opening.iter().any(|code| wanted.contains(code));
        has(&[0x01, 0x06])
            && has(&[0x08, 0x0C, 0x0E, 0x0F])
            && self.is_start_up(&self.strobed(true), 0)
    }

    /// The addresses of two rows, among plain text.
    fn text_holds_addresses(&self) -> bool {
        let codes = self.written(true);
        let plain = codes.iter().filter(|code| matches!(code, b' '..=b'~'));
        let is_address = |&row: &u8| {
            codes
                .windows(2)
                .any(|pair| pair[0] == row && pair[1].is_ascii())
        };
        let rows = [0x80, 0xC0, 0x94, 0xD4].into_iter().filter(is_address);
        rows.count() >= 2 && 4 * plain.count() >= 3 * codes.len()
    }

    /// Letters are addresses of glyph RAM, which nobody sets and leaves unused. Digits and blanks
    /// are function sets, which nobody sends in many kinds straight after an address.
    fn instructions_are_text(&self) -> bool {
        let bytes = self.written(false);
        let letters = BTreeSet::from_iter(bytes.iter().filter(|byte| matches!(byte, 0x40..0x80)));
        let mut after_addresses = bytes.split(|byte| *byte >= 0x80).skip(1);
        let has_digits = after_addresses.any(|run| {
            let signs = run.iter().take_while(|byte| **byte >= b' ');
            let is_start_up = matches!(run, [0x33, ..] | [0x30, 0x30, ..] | [0x38, 0x38, ..]);
            // The lowest two bits are the brightness, which a fade steps through.
            !is_start_up && BTreeSet::from_iter(signs.map(|byte| byte >> 2)).len() >= 3
        });
        letters.len() >= 3 || has_digits
    }

    /// Text follows 00H, which is no instruction, or an address of glyph RAM.
    fn addresses_are_lost(&self) -> bool {
        // The first transfer may be the half of one.
        let writes = Vec::from_iter(
            self.transfers
                .iter()
                .skip(1)
                .filter(|transfer| !transfer.is_read),
        );
        let is_text = |write: &&&Transfer| write.is_data && matches!(write.bytes[0], b' '..=b'~');
        writes.chunk_by(|_, next| next.is_data).any(|run| {
            let text = run[1..].iter().take_while(is_text).count();
            !run[0].is_data && matches!((run[0].bytes[0], text), (0x00, 1..) | (0x40..0x80, 4..))
        })
    }

    /// What a blank becomes with the `line` high comes three times in a row, among other text.
    fn blanks_are_spoilt(&self, line: u8) -> bool {
        let spoilt = b' ' | line | if self.low_lines_move { 0 } else { line >> 4 };
        let codes = self.written(true);
        // No text has a use for this one.
        let has_accents =
            spoilt == b'`' && codes.iter().filter(|&&code| code == spoilt).count() >= 2;
        has_accents
            || spoilt != b' '
                && !spoilt.is_ascii_digit()
                && codes.windows(3).any(|run| run == [spoilt; 3])
                && BTreeSet::from_iter(codes).len() > 4
    }

    /// The higher bits of a code are alike for whole runs of the alphabet, and so prove nothing.
    fn letters_are_many(&self, pin: Pin) -> bool {
        let lowest_bits = if self.low_lines_move {
            &Pin::DB[..3]
        } else {
            &Pin::DB[4..7]
        };
        let letters = self
            .written(true)
            .into_iter()
            .filter(u8::is_ascii_alphabetic);
        let alphabet = BTreeSet::from_iter(letters.map(|letter| letter.to_ascii_lowercase()));
        lowest_bits.contains(&pin) && alphabet.len() >= MANY_LETTERS
    }
}
