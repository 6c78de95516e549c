//! The command layer.

use ht16528::Brightness::{Full, Half, Quarter, ThreeQuarters};
use ht16528::Command::*;
use ht16528::{Display, Entry, Function, Raw, chip};

use super::*;

fn check_raw(expected: &[Script], calls: impl FnOnce(&mut Raw<Spi<Mock<u8>, Reads>, NoopDelay>)) {
    let mut chip = Raw::new(
        Spi::new(Mock::new(&expected.concat())).with_reads(),
        NoopDelay,
    );
    calls(&mut chip);
    chip.release().0.release().done();
}

#[test]
fn every_command_has_the_byte_of_the_datasheets_table() {
    let table = [
        (ClearDisplay, 0x01),
        (CursorHome, 0x02),
        (EntryMode(Entry::empty()), 0x04),
        (EntryMode(Entry::SHIFT), 0x05),
        (EntryMode(Entry::INCREMENT), 0x06),
        (DisplayControl(Display::BLINK), 0x09),
        (DisplayControl(Display::CURSOR), 0x0A),
        (DisplayControl(Display::ON), 0x0C),
        (MoveCursor(Left), 0x10),
        (MoveCursor(Right), 0x14),
        (ShiftDisplay(Left), 0x18),
        (ShiftDisplay(Right), 0x1C),
        (FunctionSet(Function::EIGHT_BITS, Full), 0x30),
        (FunctionSet(Function::EIGHT_BITS, ThreeQuarters), 0x31),
        (FunctionSet(Function::EIGHT_BITS, Half), 0x32),
        (
            FunctionSet(Function::EIGHT_BITS | Function::TWO_LINES, Quarter),
            0x3B,
        ),
        (SetCgramAddress(0x00), 0x40),
        (SetCgramAddress(0x3F), 0x7F),
        (SetDdramAddress(0x00), 0x80),
        (SetDdramAddress(0x67), 0xE7),
    ];
    for (command, byte) in table {
        assert_eq!(command.encode::<chip::Ht16528>(), Ok((byte, None)));
        check_raw(&[ir(&[byte])], |chip| chip.send(command).unwrap());
    }
}

#[test]
fn init_leaves_two_blank_lines_lit_and_function_set_keeps_the_width_of_the_bus() {
    let init = start(0x38, &[0x06, 0x0C, 0x01]);
    check_raw(&[init, ir(&[0x32]), dr(b"ab")], |chip| {
        chip.init().unwrap();
        chip.send(FunctionSet(Function::empty(), Half)).unwrap();
        chip.write(b"ab").unwrap();
    });
}

#[test]
fn reads_set_their_address_and_the_status_has_both_parts() {
    let expected = [ir(&[0xC1]), reads(0xFE, b"xy"), reads(0xFC, &[0xC3, 0x05])];
    check_raw(&expected, |chip| {
        let mut reply = [0; 2];
        chip.read(SetDdramAddress(0x41), &mut reply).unwrap();
        assert_eq!(&reply, b"xy");
        for expected in [(true, 0x43), (false, 0x05)] {
            let status = chip.read_status().unwrap();
            assert_eq!((status.is_busy(), status.address()), expected);
        }
    });
}

#[test]
fn what_the_chip_cannot_take_is_refused_and_sends_nothing() {
    let refusals = [
        (SetCgramAddress(0x40), Invalid::Address),
        (SetDdramAddress(0x68), Invalid::Address),
        (SetDdramAddress(0x80), Invalid::Address),
        (FunctionSet(Function::TALL_FONT, Full), Invalid::Unsupported),
        (
            FunctionSet(Function::from_bits_retain(0x40), Full),
            Invalid::Unsupported,
        ),
        (
            EntryMode(Entry::from_bits_retain(0x08)),
            Invalid::Unsupported,
        ),
        (
            DisplayControl(Display::from_bits_retain(0x10)),
            Invalid::Unsupported,
        ),
    ];
    check_raw(&[], |chip| {
        for (command, reason) in refusals {
            assert_eq!(chip.send(command), refused(reason), "{command:?}");
        }
        assert_eq!(chip.read(CursorHome, &mut [0]), refused(Invalid::Data));
        assert_eq!(
            chip.read(SetCgramAddress(0x40), &mut [0]),
            refused(Invalid::Address)
        );
    });
}

#[test]
fn an_hd44780_has_the_tall_font_and_no_dimming() {
    let encode = |flags, brightness| FunctionSet(flags, brightness).encode::<chip::Hd44780>();
    assert_eq!(encode(Function::TALL_FONT, Full), Ok((0x24, None)));
    assert_eq!(encode(Function::TWO_LINES, Half), Err(Invalid::Unsupported));
}
