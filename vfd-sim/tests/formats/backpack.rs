//! The SDA and SCL of a backpack. The pin maps are those of Bill Perry's `hd44780` library.

use vfd_sim::{BackpackKind, Pin, Replay};

use crate::waveform::{TEXT, Waveform, nibbles};
use crate::{assert_refused, assert_shows, assert_violates, play, replay};

const SDA: u32 = 1;
const SCL: u32 = 2;
/// The ports of RS, E and DB4.
type PinMap = (u8, u8, u8);
const COMMON: PinMap = (0, 2, 4);
const ADAFRUIT: PinMap = (1, 2, 3);

/// An address, and the bytes written to it.
type Message = (u8, Vec<u8>);

/// For each nibble, the ports before, during and after the pulse on E.
fn pulses((rs_port, e_port, db4_port): PinMap, text: &str) -> impl Iterator<Item = [u8; 3]> {
    nibbles(text).into_iter().map(move |(rs, nibble)| {
        let ports = rs << rs_port | nibble << db4_port;
        [ports, ports | 1 << e_port, ports]
    })
}

fn to_pcf8574(address: u8, map: PinMap, text: &str) -> Vec<Message> {
    pulses(map, text)
        .map(|ports| (address, ports.into()))
        .collect()
}

/// Nobody acknowledges address 3FH.
fn i2c(messages: &[Message]) -> Waveform {
    let mut bus = Waveform::new("SDA,SCL", SDA | SCL);
    for (address, bytes) in messages {
        bus.after(20, SCL);
        for byte in [address << 1].iter().chain(bytes) {
            let bits = (0..8).rev().map(|bit| u32::from(byte >> bit & 1));
            for data in bits.chain([u32::from(*address == 0x3F)]) {
                bus.after(5, data);
                bus.after(5, data | SCL);
            }
        }
        [0, SCL, SDA | SCL]
            .into_iter()
            .for_each(|levels| bus.after(5, levels));
    }
    bus
}

pub(crate) fn example() -> Waveform {
    i2c(&to_pcf8574(0x27, COMMON, "Hi"))
}

#[test]
fn each_pcf8574_pin_map_is_recognised_and_named() {
    for (address, map, said) in [
        (0x27, COMMON, "a PCF8574 at 27H with the `common` pin map"),
        (0x20, (6, 4, 0), "a PCF8574 at 20H with the `mjkdz` pin map"),
        (
            0x38,
            (4, 6, 0),
            "a PCF8574 at 38H with the `lcdxio` pin map",
        ),
    ] {
        let bus = i2c(&to_pcf8574(address, map, TEXT));
        for file in [bus.vcd().into(), bus.csv().into(), bus.session()] {
            let (sim, report) = replay(file).unwrap();
            assert!(report.signals().contains(&(Pin::E, format!("P{}", map.1))));
            let notes = assert_shows(Ok((sim, report)), TEXT);
            assert!(notes.contains(said), "{notes}");
        }
    }
}

#[test]
fn an_mcp23008_is_recognised_with_or_without_its_set_up() {
    let one_by_one = pulses(ADAFRUIT, TEXT)
        .flatten()
        .map(|ports| (0x20, vec![0x09, ports]));
    let in_bursts = pulses(ADAFRUIT, TEXT).map(|ports| (0x20, [&[0x0A][..], &ports].concat()));
    let outputs = (0x20, vec![0x00, 0x00]);
    let no_stepping = (0x20, vec![0x05, 0x20]);
    for (set_up, writes) in [
        (vec![outputs.clone()], Vec::from_iter(one_by_one)),
        (vec![no_stepping, outputs], Vec::from_iter(in_bursts)),
    ] {
        let notes = assert_shows(replay(i2c(&[set_up, writes.clone()].concat()).vcd()), TEXT);
        assert!(
            notes.contains("an MCP23008 at 20H") && !notes.contains("outputs"),
            "{notes}"
        );
        let notes = assert_shows(replay(i2c(&writes).vcd()), TEXT);
        assert!(
            notes.contains("assumed to have been made outputs"),
            "{notes}"
        );
    }
}

#[test]
fn other_devices_are_left_out() {
    // A keypad on a second PCF8574, scanned for longer than the replay looks ahead, and a clock.
    let scan = (0x20, vec![0xFE, 0xFF, 0xFD, 0xFF, 0xFB, 0xFF, 0xF7, 0xFF]);
    let mut messages = vec![scan.clone(); 600];
    for write in to_pcf8574(0x27, COMMON, TEXT) {
        messages.extend([
            write,
            scan.clone(),
            (0x68, vec![0x04, 0x00]),
            (0x3F, vec![]),
        ]);
    }
    let notes = assert_shows(replay(i2c(&messages).session()), TEXT);
    assert!(
        notes.contains("other I2C devices were left out: 20H, 68H"),
        "{notes}"
    );
}

#[test]
fn a_second_display_is_pointed_out_and_can_be_chosen() {
    let both = [
        to_pcf8574(0x26, COMMON, "Hi"),
        to_pcf8574(0x27, COMMON, TEXT),
    ];
    let file = i2c(&both.concat()).vcd();
    assert!(assert_shows(replay(&file), TEXT).contains("--i2c-address 0x26"));
    assert_shows(
        play(Replay::new(file.as_bytes()).unwrap().with_i2c_address(0x26)),
        "Hi",
    );
}

#[test]
fn the_lines_and_the_kind_can_be_named() {
    let file = example().rewired("D0,D1,D2,D3,D4,D5,D6,D7", &[5, 4]).vcd();
    let named = |sda, scl| {
        let replay = Replay::new(file.as_bytes()).unwrap();
        let replay = replay.with_named_pin("SDA", Some(sda)).unwrap();
        replay.with_named_pin("scl", Some(scl)).unwrap()
    };
    assert_shows(play(named("D5", "D4")), "Hi");
    assert_shows(
        play(named("D5", "D4").with_backpack(BackpackKind::Common)),
        "Hi",
    );
    assert_violates(play(named("D4", "D5")), "seem to be swapped");
    let unnamed = Replay::new(file.as_bytes())
        .unwrap()
        .with_backpack(BackpackKind::Common);
    assert_refused(play(unnamed), "no signal for pins SDA, SCL");
    // These names are likelier to be two thirds of a serial bus.
    assert_refused(
        replay(example().rewired("DATA,CLK", &[0, 1]).vcd()),
        "no signal for pin ST",
    );
}

#[test]
fn a_message_that_began_earlier_is_skipped() {
    let mut bus = i2c(&[
        vec![(0x27, vec![0x45, 0x41])],
        to_pcf8574(0x27, COMMON, "Hi"),
    ]
    .concat());
    bus.rows.drain(..9);
    assert!(assert_shows(replay(bus.vcd()), "Hi").contains("begins inside an I2C message"));
}

#[test]
fn lost_data_and_unknown_backpacks_are_violations() {
    for row in (100..1150).step_by(37) {
        let mut bus = example();
        let is_bit = |rows: &[(u64, u32)]| rows[0].1 & SCL == 0 && rows[2].1 & SCL == 0;
        let low = row + bus.rows[row..].windows(3).position(is_bit).unwrap();
        bus.rows.remove(low + 1);
        assert_violates(replay(bus.vcd()), "data was lost");
    }
    let unanswered = i2c(&to_pcf8574(0x3F, COMMON, TEXT));
    assert_violates(replay(unanswered.vcd()), "not acknowledged: 3FH");
    let strange = i2c(&to_pcf8574(0x27, (4, 7, 0), TEXT));
    assert_violates(
        replay(strange.vcd()),
        "no device is written to as a known backpack",
    );
}

/// The same bus, where nobody pulls SDA low for the clock pulse with this number.
fn without_acknowledgement(mut bus: Waveform, pulse: usize) -> Waveform {
    let rises =
        (1..bus.rows.len()).filter(|&row| bus.rows[row].1 & !bus.rows[row - 1].1 & SCL != 0);
    let row = Vec::from_iter(rises)[pulse];
    bus.rows[row - 1].1 |= SDA;
    bus.rows[row].1 |= SDA;
    bus
}

#[test]
fn a_write_that_is_not_acknowledged_is_a_violation() {
    // A message has four bytes of nine pulses, and one pulse before its STOP.
    let (messages, start) = (to_pcf8574(0x27, COMMON, TEXT), 20 * 37);
    for byte in 0..4 {
        let bus = without_acknowledgement(i2c(&messages), start + 9 * byte + 8);
        assert_violates(replay(bus.vcd()), "did not acknowledge a write");
    }
    // Most hosts give up after the address.
    let mut given_up = messages.clone();
    given_up[20].1.clear();
    let bus = without_acknowledgement(i2c(&given_up), start + 8);
    assert_violates(replay(bus.vcd()), "did not acknowledge a write");

    let waiting = i2c(&[vec![(0x27, vec![])], messages].concat());
    let notes = assert_shows(replay(without_acknowledgement(waiting, 8).vcd()), TEXT);
    assert!(
        notes.contains("27H did not acknowledge its address at first"),
        "{notes}"
    );
}

#[test]
fn a_whole_byte_may_go_in_one_message_with_the_backlight_on_or_off() {
    for (map, light, said) in [
        (COMMON, 3, "common"),
        ((6, 4, 0), 7, "mjkdz"),
        ((4, 6, 0), 7, "lcdxio"),
        (ADAFRUIT, 7, "adafruit"),
    ] {
        for (light, skipped) in [(0, 0), (1 << light, 0), (0, 5), (1 << light, 5)] {
            let (mut messages, mut old_rs) = (Vec::new(), None);
            let register: &[u8] = if map == ADAFRUIT { &[0x09] } else { &[] };
            for byte in Vec::from_iter(pulses(map, TEXT)).chunks(2).skip(skipped) {
                // RS has to be set before E rises, and the data need not be.
                let rs = Some(byte[0][0] & 1 << map.0);
                let first = usize::from(std::mem::replace(&mut old_rs, rs) == rs);
                let states = byte[0][first..].iter().chain(&byte[1][1..]);
                let states = Vec::from_iter(states.map(|ports| ports | light));
                messages.push((0x20, [register, &states].concat()));
            }
            let notes = assert_shows(replay(i2c(&messages).vcd()), TEXT);
            assert!(notes.contains(said), "{notes}");
        }
    }
}

#[test]
fn a_line_that_never_moves_is_named() {
    for (line, name) in [(SDA, "SDA"), (SCL, "SCL")] {
        for (level, word) in [(0, "low"), (line, "high")] {
            for start in [0, 500] {
                let mut bus = example();
                bus.rows.drain(..start);
                bus.rows
                    .iter_mut()
                    .for_each(|row| row.1 = row.1 & !line | level);
                assert_violates(
                    replay(bus.vcd()),
                    &format!("{name}, from {name}, stayed {word}"),
                );
            }
        }
    }
}
