//! The backpacks other than the common one.

use embedded_hal::i2c::I2c;
use vfd_sim::{Backpack, BackpackKind, Ht16528Chip, Interface, Sim};

use crate::host::{Host16528, ht16528};

/// On a chip that is in 4-bit mode, with the display on.
fn backpack(kind: BackpackKind) -> (Sim<Ht16528Chip>, Backpack) {
    let (sim, interface) = (&ht16528(Interface::M68), Interface::M68);
    Host16528 { sim, interface }.commands(&[0x28]);
    (sim.clone(), sim.backpack_of(kind, 0x20, 100_000))
}

#[test]
fn the_data_can_be_on_p0_to_p3() {
    for (kind, letter, poll) in [
        (
            BackpackKind::Mjkdz,
            [0x6F, 0x44, 0x54, 0x44, 0x51, 0x41],
            [0xAF, 0xBF],
        ),
        (
            BackpackKind::Lcdxio,
            [0x3F, 0x14, 0x54, 0x14, 0x51, 0x11],
            [0xAF, 0xEF],
        ),
    ] {
        let (sim, mut i2c) = backpack(kind);
        assert!(!sim.is_backlight_on());
        i2c.write(0x20, &letter).unwrap();
        assert_eq!(
            (sim.glass().text(), sim.is_backlight_on()),
            ("A".into(), true)
        );
        let address = [(); 2].map(|()| {
            let mut ports = [0];
            i2c.write_read(0x20, &poll, &mut ports).unwrap();
            ports[0] & 0x0F
        });
        assert_eq!(address, [0, 1]);
        sim.assert_no_violations();
    }
}

#[test]
fn the_mcp23008_drives_nothing_until_its_ports_are_outputs() {
    let (sim, mut i2c) = backpack(BackpackKind::Adafruit);
    let letter = [0xA2, 0xA6, 0xA2, 0x8E, 0x8A];
    for (iodir, text) in [(0xFF, ""), (0x00, "A")] {
        i2c.write(0x20, &[0x00, iodir]).unwrap();
        letter
            .iter()
            .for_each(|&ports| i2c.write(0x20, &[0x09, ports]).unwrap());
        assert_eq!(
            (sim.glass().text(), sim.is_backlight_on()),
            (text.into(), iodir == 0)
        );
    }
    sim.assert_no_violations();
}

#[test]
fn the_mcp23008s_pointer_steps_and_wraps_unless_seqop_is_set() {
    let (sim, mut i2c) = backpack(BackpackKind::Adafruit);
    let mut registers = [0; 3];
    i2c.write(0x20, &[0x0A, 0x82, 0x00]).unwrap();
    i2c.write_read(0x20, &[0x09], &mut registers).unwrap();
    assert_eq!(registers, [0x82, 0x82, 0x00]);
    i2c.write(0x20, &[0x05, 0x20]).unwrap();
    i2c.write(0x20, &[0x09, 0xA6, 0xA2, 0x8E, 0x8A]).unwrap();
    sim.glass().assert_text("A");
    sim.assert_no_violations();
}
