//! Every instruction, byte for byte, against the datasheet's table of commands, and what a
//! simulated display makes of them.

mod backpacks;
mod cursor;
mod glass;
mod ram;
mod raw;
mod relatives;
mod settings;
mod sizes;
mod text;

use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use ht16528::Direction::{Left, Right};
use ht16528::chip::Chip;
use ht16528::prelude::*;
use ht16528::{
    Config, Error, Ht16528, Invalid, Overflow, Pcf8574, Reads, Screen, Size, Spi, Supply, glyph,
};
use vfd_sim::{Backpack, Delay, Fault, Glass, Ht16528Chip, Sim};

type Vfd<C = ht16528::chip::Ht16528> = Ht16528<Spi<Mock<u8>, Reads>, NoopDelay, C>;
type Script = Vec<Transaction<u8>>;

/// tHSTBK and tDKSTB at 3.3 V.
fn strobe(middle: Script) -> Script {
    let start = vec![Transaction::transaction_start(), Transaction::delay(150)];
    [
        start,
        middle,
        vec![Transaction::delay(750), Transaction::transaction_end()],
    ]
    .concat()
}

fn writes(start_byte: u8, bytes: &[u8]) -> Script {
    bytes
        .iter()
        .flat_map(|&byte| strobe(vec![Transaction::write_vec(vec![start_byte, byte])]))
        .collect()
}

fn ir(instructions: &[u8]) -> Script {
    writes(0xF8, instructions)
}

fn dr(data: &[u8]) -> Script {
    writes(0xFA, data)
}

/// With tWAIT.
fn reads(start_byte: u8, replies: &[u8]) -> Script {
    let read = |&reply| {
        let reply = Transaction::transfer_in_place(vec![0xFF], vec![reply]);
        strobe(vec![
            Transaction::write_vec(vec![start_byte]),
            Transaction::delay(1_000),
            reply,
        ])
    };
    replies.iter().flat_map(read).collect()
}

fn start(function: u8, then: &[u8]) -> Script {
    let idle = vec![
        Transaction::transaction_start(),
        Transaction::delay(750),
        Transaction::transaction_end(),
    ];
    [idle, ir(&[function; 4]), ir(then)].concat()
}

fn check_with(config: Config, function: u8, expected: &[Script], calls: impl FnOnce(&mut Vfd)) {
    check_on(
        config,
        start(function, &[0x06, 0x01, 0x0C]),
        expected,
        calls,
    );
}

fn check_on<C: Chip>(
    config: Config<C>,
    init: Script,
    expected: &[Script],
    calls: impl FnOnce(&mut Vfd<C>),
) {
    let spi = Mock::new(&[init, expected.concat()].concat());
    let mut vfd = Ht16528::new(Spi::new(spi).with_reads(), NoopDelay, config);
    vfd.init().unwrap();
    calls(&mut vfd);
    vfd.release().0.release().done();
}

fn check(expected: &[Script], calls: impl FnOnce(&mut Vfd)) {
    check_with(Config::new(Size::Chars16x2), 0x38, expected, calls);
}

fn refused<E>(reason: Invalid) -> Result<(), Error<E>> {
    Err(Error::Invalid(reason))
}

type Module = Sim<Ht16528Chip>;
type OnBackpack<C = ht16528::chip::Hd44780> = Ht16528<Pcf8574<Backpack, Reads>, Delay, C>;

fn started<C: Chip>(chip: Ht16528Chip, config: Config<C>) -> (Module, OnBackpack<C>) {
    let sim = Sim::new(chip);
    let bus = Pcf8574::new(sim.backpack(0x27, 100_000), 0x27).with_reads();
    let mut vfd = Ht16528::new(bus, sim.delay(), config);
    vfd.init().unwrap();
    (sim, vfd)
}

/// An LCD of a size, on a backpack.
fn lcd(size: Size) -> (Module, OnBackpack) {
    let config = Config::hd44780(size);
    let chip = Ht16528Chip::hd44780(config.layout().columns(), config.layout().rows());
    match size {
        Size::Chars16x1As8x2 => started(chip.with_split_row(), config),
        _ => started(chip, config),
    }
}

/// The cell that is underlined. No letter of the Japanese ROM reaches the eighth row of dots.
fn underlined(glass: &Glass) -> Option<(usize, usize)> {
    let mut cells = (0..4).flat_map(|row| (0..40).map(move |column| (column, row)));
    cells.find(|&(column, row)| {
        glass
            .dots(column, row)
            .is_some_and(|dots| dots.rows()[7] != 0)
    })
}
