//! The command layer, byte for byte, against each datasheet's command table.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use ht16523::chip::{Chip, FutabaCig, Ht16523, Msm9202, Pt6302};
use ht16523::{
    Command, Config, Control, Error, Invalid, Lights, Ports, Raw, Spi, WriteOnly, modules,
};
use vfd_sim::{Ht16523Chip, Sim};

type Mocked<C> = Raw<Spi<Mock<u8>, WriteOnly, false>, NoopDelay, C>;

fn check<C: Chip>(config: Config<C>, frames: &[&[u8]], calls: impl FnOnce(&mut Mocked<C>)) {
    let transactions = frames.iter().flat_map(|frame| {
        [
            Transaction::transaction_start(),
            Transaction::write_vec(frame.to_vec()),
            Transaction::transaction_end(),
        ]
    });
    let spi = Mock::new(&transactions.collect::<Vec<_>>());
    let link = Spi::new(spi).hardware_lsb_first().without_delays();
    let mut chip = Raw::with_config(link, NoopDelay, config);
    calls(&mut chip);
    chip.release().0.release().done();
}

fn bytes<C: Chip>(command: Command) -> Result<Vec<u8>, Invalid> {
    let (first, second) = command.encode::<C>()?;
    Ok([first].into_iter().chain(second).collect())
}

#[test]
fn every_command_has_its_datasheets_bytes_or_is_refused() {
    use Command::*;
    use Invalid::*;
    type Bytes = Result<&'static [u8], Invalid>;
    const NO: Bytes = Err(Unsupported);
    let with_uram = |digits, slots| SetDigitsWithUram { digits, slots };
    // The HT16523, the PT6302 and MSM9202, and Futaba.
    #[rustfmt::skip]
    let table: &[(Command, [Bytes; 3])] = &[
        (WriteDdram(0), [Ok(&[0x00]), Ok(&[0x10]), Ok(&[0x20])]),
        (WriteDdram(15), [Ok(&[0x0F]), Ok(&[0x1F]), Ok(&[0x2F])]),
        (WriteDdram(16), [Err(Address), Err(Address), Ok(&[0x30])]),
        (WriteDdram(24), [Err(Address); 3]),
        (WriteCgram(7), [Ok(&[0x27]), Ok(&[0x27]), Ok(&[0x47])]),
        (WriteCgram(8), [Err(GlyphSlot); 3]),
        (WriteAdram(9), [Ok(&[0x49]), Ok(&[0x39]), Ok(&[0x69])]),
        (WriteAdram(23), [Err(Address), Err(Address), Ok(&[0x77])]),
        (WriteUram(7), [NO, NO, Ok(&[0x87])]),
        (WriteUram(8), [NO, NO, Err(Address)]),
        (SetPorts(Ports::P2), [Ok(&[0x62]), Ok(&[0x42]), NO]),
        (SetPorts(Ports::from_bits_retain(0xFD)), [Ok(&[0x61]), Ok(&[0x41]), NO]),
        (SetDuty(7), [Ok(&[0x87]), Ok(&[0x57]), NO]),
        (SetDuty(8), [Err(Brightness), Err(Brightness), NO]),
        (SetDimming(0), [NO, NO, Ok(&[0xE4, 0x00])]),
        (SetDimming(240), [NO, NO, Ok(&[0xE4, 0xF0])]),
        (SetDimming(241), [NO, NO, Err(Brightness)]),
        (SetDigits(0), [Err(GridCount); 3]),
        (SetDigits(8), [Err(GridCount), Err(GridCount), Ok(&[0xE0, 0x07])]),
        (SetDigits(9), [Ok(&[0xA1]), Ok(&[0x61]), Ok(&[0xE0, 0x08])]),
        (SetDigits(16), [Ok(&[0xA0]), Ok(&[0x60]), Ok(&[0xE0, 0x0F])]),
        (SetDigits(17), [Err(GridCount); 3]),
        (with_uram(16, 1), [NO, NO, Ok(&[0xE0, 0x8F])]),
        (with_uram(1, 8), [NO, NO, Ok(&[0xE0, 0xF0])]),
        (with_uram(0, 1), [NO, NO, Err(GridCount)]),
        (with_uram(16, 9), [NO, NO, Err(GridCount)]),
        (SetLights(Lights::Normal), [Ok(&[0xC8]), Ok(&[0x70]), Ok(&[0xE8])]),
        (SetLights(Lights::AllOff), [Ok(&[0xC9]), Ok(&[0x71]), Ok(&[0xEA])]),
        (SetLights(Lights::AllOn), [Ok(&[0xCA]), Ok(&[0x72]), NO]),
        (DisplayControl(Control::STANDBY | Control::ALL_OFF), [Ok(&[0xC5]), NO, NO]),
        (DisplayControl(Control::ON | Control::ALL_ON), [Ok(&[0xCA]), NO, NO]),
        (DisplayControl(Control::from_bits_retain(0xF0)), [Ok(&[0xC0]), NO, NO]),
        (Standby(true), [NO, NO, Ok(&[0xED])]),
        (Standby(false), [NO, NO, Ok(&[0xEC])]),
    ];
    for &(command, expected) in table {
        let [holtek, oki, futaba] = expected.map(|bytes| bytes.map(<[u8]>::to_vec));
        assert_eq!(bytes::<Ht16523>(command), holtek, "{command:?}");
        assert_eq!(bytes::<Pt6302>(command), oki, "{command:?}");
        assert_eq!(bytes::<Msm9202>(command), oki, "{command:?}");
        assert_eq!(bytes::<FutabaCig>(command), futaba, "{command:?}");
    }
}

#[test]
fn long_data_goes_in_several_frames_with_nothing_lost() {
    let data: Vec<u8> = (100..123).collect();
    let frame = |command, data: &[u8]| [&[command], data].concat();
    let frames: [&[u8]; 5] = [
        &frame(0x21, &data[..16]),
        &frame(0x31, &data[16..]),
        &frame(0x44, &data[..15]),
        &frame(0x47, &data[15..20]),
        &frame(0x82, &data[..4]),
    ];
    check(modules::FUTABA_16SD13GINK, &frames, |chip| {
        chip.write(Command::WriteDdram(0), &[]).unwrap();
        chip.write(Command::WriteDdram(1), &data).unwrap();
        chip.write(Command::WriteCgram(4), &data[..20]).unwrap();
        chip.write(Command::WriteUram(2), &data[..4]).unwrap();
    });
}

#[test]
fn what_does_not_fit_is_refused_and_sends_nothing() {
    let refusals = [
        (Command::WriteDdram(0), 17, Invalid::Address),
        (Command::WriteAdram(15), 2, Invalid::Address),
        (Command::WriteCgram(7), 10, Invalid::Address),
        (Command::WriteCgram(0), 7, Invalid::Data),
        (Command::WriteUram(0), 2, Invalid::Unsupported),
        (Command::SetDuty(0), 1, Invalid::Data),
    ];
    check(Config::new(16), &[], |chip| {
        for (command, length, reason) in refusals {
            let reply = chip.write(command, &vec![0; length]);
            assert_eq!(reply, Err(Error::Invalid(reason)), "{command:?}");
        }
        let reply = chip.send(Command::Standby(false));
        assert_eq!(reply, Err(Error::Invalid(Invalid::Unsupported)));
    });
}

/// Shows "Hi", and again after `sleep` and `wake` if the chip has standby.
fn run<C: Chip>(config: Config<C>, chip: Ht16523Chip, bright: Command, sleep: Option<Command>) {
    let sim = Sim::new(chip);
    let link = Spi::new(sim.spi_device(config.max_clock_hz()));
    let mut chip = Raw::with_config(link, sim.delay(), config);
    chip.init().unwrap();
    chip.send(Command::SetDigits(16)).unwrap();
    chip.send(bright).unwrap();
    chip.write(Command::WriteCgram(0), &[0; 40]).unwrap();
    chip.write(Command::WriteAdram(0), &[0; 16]).unwrap();
    chip.write(Command::WriteDdram(0), b"Hi              ")
        .unwrap();
    chip.send(Command::SetLights(Lights::Normal)).unwrap();
    if let Some(sleep) = sleep {
        chip.send(sleep).unwrap();
        assert!(sim.chip().is_in_standby());
        chip.wake().unwrap();
        chip.send(Command::SetLights(Lights::Normal)).unwrap();
    }
    sim.glass().assert_text("Hi");
    sim.assert_no_violations();
}

#[test]
fn each_chip_starts_sleeps_and_wakes_within_its_limits() {
    let (duty, dimming) = (Command::SetDuty(7), Command::SetDimming(240));
    let sleep = Command::DisplayControl(Control::STANDBY);
    run(Config::new(16), Ht16523Chip::new(16), duty, Some(sleep));
    run(modules::PT6302_001, Ht16523Chip::pt6302(16), duty, None);
    let tube = Ht16523Chip::futaba_16sd13gink();
    let sleep = Command::Standby(true);
    run(modules::FUTABA_16SD13GINK, tube, dimming, Some(sleep));
}
