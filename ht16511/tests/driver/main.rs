//! Every command, byte for byte. The HT16511's datasheet gives the modes and the RAM map, and those
//! of the µPD16311, PT6311 and HT16515 the rest.

mod commands;
mod numbers;
mod panel;
mod text;

use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use ht16511::chip::{Chip, Ht16512, Ht16515};
use ht16511::panels::{KENWOOD_DVF3070, SAMSUNG_SVR17};
use ht16511::prelude::*;
use ht16511::{
    Config, Discovery, Error, FourLeds, Ht16511, Icon, Invalid, Key, Keys, Leds, Output, Panel,
    Reads, Screen, Segments, Spi, Supply, Switches, panel,
};
use ht16511::{Position, Wiring};

type Vfd<C = ht16511::chip::Ht16511> = Ht16511<Spi<Mock<u8>, Reads>, NoopDelay, C>;
type Script = Vec<Transaction<u8>>;

const HT16512: Panel<Ht16512> = panel! { chip: Ht16512, grids: 4 };
const HT16515: Panel<Ht16515> = panel! { chip: Ht16515, grids: 4 };

/// Half a clock before the first bit, and tCS after the last, at 3.3 V.
fn frame(middle: Script) -> Script {
    let start = vec![Transaction::transaction_start(), Transaction::delay(1_000)];
    [
        start,
        middle,
        vec![Transaction::delay(2_000), Transaction::transaction_end()],
    ]
    .concat()
}

fn writes(frames: &[&[u8]]) -> Script {
    frames
        .iter()
        .flat_map(|bytes| frame(vec![Transaction::write_vec(bytes.to_vec())]))
        .collect()
}

/// tW, the reply with MOSI high, and the data setting put back.
fn read(command: u8, reply: &[u8]) -> Script {
    let reply = Transaction::transfer_in_place(vec![0xFF; reply.len()], reply.to_vec());
    let read = frame(vec![
        Transaction::write_vec(vec![command]),
        Transaction::delay(2_000),
        reply,
    ]);
    [read, writes(&[&[0x40]])].concat()
}

fn everything(mode: u8, leds: u8, ram: &[u8], control: u8) -> Script {
    let idle = vec![
        Transaction::transaction_start(),
        Transaction::delay(2_000),
        Transaction::transaction_end(),
    ];
    [
        idle,
        writes(&[
            &[mode],
            &[0x41, leds],
            &[0x40],
            &[&[0xC0], ram].concat(),
            &[control],
        ]),
    ]
    .concat()
}

fn check_on<C: Chip>(
    panel: &Panel<C>,
    init: Script,
    expected: &[Script],
    calls: impl FnOnce(&mut Vfd<C>),
) {
    let spi = Spi::new(Mock::new(&[init, expected.concat()].concat()));
    let mut vfd = Ht16511::new(
        spi.hardware_lsb_first().with_reads(),
        NoopDelay,
        Config::new(panel),
    );
    vfd.init().unwrap();
    calls(&mut vfd);
    vfd.release().0.release().done();
}

fn check(expected: &[Script], calls: impl FnOnce(&mut Vfd)) {
    check_on(
        &KENWOOD_DVF3070,
        everything(0x0B, 0x1F, &[0; 48], 0x8F),
        expected,
        calls,
    );
}

fn check_ht16512(expected: &[Script], calls: impl FnOnce(&mut Vfd<Ht16512>)) {
    check_on(
        &HT16512,
        everything(0x00, 0x0F, &[0; 22], 0x8F),
        expected,
        calls,
    );
}

fn check_ht16515(expected: &[Script], calls: impl FnOnce(&mut Vfd<Ht16515>)) {
    check_on(
        &HT16515,
        everything(0x00, 0x0F, &[0; 36], 0x8F),
        expected,
        calls,
    );
}

fn refused<E>(reason: Invalid) -> Result<(), Error<E>> {
    Err(Error::Invalid(reason))
}

fn keys(keys: &[(u8, u8)]) -> Keys {
    keys.iter()
        .map(|&(source, input)| Key::new(source, input).unwrap())
        .collect()
}
