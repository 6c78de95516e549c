//! The command layer, against the bytes in the µPD16311, PT6311 and HT16515 datasheets.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use ht16511::chip::{Ht16511, Ht16512, Ht16515};
use ht16511::{Addressing, Command, Error, Invalid, Leds, Raw, Reads, Spi};

#[test]
fn every_command_has_its_bytes() {
    let control = |on, level| Command::DisplayControl { on, level };
    for (command, byte, second) in [
        (Command::DisplayMode(8), 0x00, None),
        (Command::DisplayMode(9), 0x08, None),
        (Command::DisplayMode(16), 0x0F, None),
        (Command::WriteDisplay(Addressing::Increment), 0x40, None),
        (Command::WriteDisplay(Addressing::Fixed), 0x44, None),
        (
            Command::WriteLeds(Leds::LED0 | Leds::LED4),
            0x41,
            Some(0x0E),
        ),
        (Command::ReadKeys, 0x42, None),
        (Command::ReadSwitches, 0x43, None),
        (Command::SetAddress(0x2F), 0xEF, None),
        (control(false, 7), 0x87, None),
        (control(true, 2), 0x8A, None),
    ] {
        assert_eq!(
            command.encode::<Ht16511>(),
            Ok((byte, second)),
            "{command:?}"
        );
    }
    assert_eq!(
        Command::DisplayMode(11).encode::<Ht16512>(),
        Ok((0x07, None))
    );
    assert_eq!(
        Command::DisplayMode(12).encode::<Ht16515>(),
        Ok((0x08, None))
    );
    assert_eq!(
        Command::WriteLeds(Leds::LED3).encode::<Ht16515>(),
        Ok((0x41, Some(0x07)))
    );
}

#[test]
fn what_a_chip_lacks_is_refused() {
    let too_bright = Command::DisplayControl { on: true, level: 8 };
    for (result, reason) in [
        (
            Command::DisplayMode(7).encode::<Ht16511>(),
            Invalid::GridCount,
        ),
        (
            Command::DisplayMode(13).encode::<Ht16515>(),
            Invalid::GridCount,
        ),
        (
            Command::SetAddress(0x30).encode::<Ht16511>(),
            Invalid::Address,
        ),
        (
            Command::SetAddress(0x16).encode::<Ht16512>(),
            Invalid::Address,
        ),
        (
            Command::SetAddress(0x24).encode::<Ht16515>(),
            Invalid::Address,
        ),
        (too_bright.encode::<Ht16511>(), Invalid::Brightness),
        (
            Command::WriteLeds(Leds::LED4).encode::<Ht16512>(),
            Invalid::Unsupported,
        ),
        (
            Command::ReadSwitches.encode::<Ht16515>(),
            Invalid::Unsupported,
        ),
    ] {
        assert_eq!(result, Err(reason));
    }
}

type Chip = Raw<Spi<Mock<u8>, Reads, false>, NoopDelay>;

fn check(frame: &[Transaction<u8>], calls: impl FnOnce(&mut Chip)) {
    let ends = [
        Transaction::transaction_start(),
        Transaction::transaction_end(),
    ];
    let mut spi = Mock::new(&[&ends[..1], frame, &ends[1..]].concat());
    let link = Spi::new(spi.clone()).hardware_lsb_first().with_reads();
    calls(&mut Raw::new(link.without_delays(), NoopDelay));
    spi.done();
}

#[test]
fn data_and_replies_share_their_commands_frame() {
    check(&[Transaction::write_vec(vec![0xEE, 1, 2])], |chip| {
        chip.write(Command::SetAddress(0x2E), &[1, 2]).unwrap();
    });
    let reply = Transaction::transfer_in_place(vec![0xFF; 2], vec![0x10, 0x04]);
    check(&[Transaction::write_vec(vec![0x42]), reply], |chip| {
        let mut keys = [0; 2];
        chip.read(Command::ReadKeys, &mut keys).unwrap();
        assert_eq!(keys, [0x10, 0x04]);
    });
}

#[test]
fn data_that_does_not_suit_its_command_sends_nothing() {
    check(&[], |chip| {
        chip.init().unwrap();
        let too_long = chip.write(Command::SetAddress(0x2E), &[0; 3]);
        assert_eq!(too_long, Err(Error::Invalid(Invalid::Address)));
        for result in [
            chip.send(Command::ReadKeys),
            chip.write(Command::DisplayMode(8), &[0]),
            chip.read(Command::SetAddress(0), &mut [0]),
            chip.read(Command::ReadKeys, &mut []),
            chip.read(Command::ReadKeys, &mut [0; 7]),
            chip.read(Command::ReadSwitches, &mut [0; 2]),
        ] {
            assert_eq!(result, Err(Error::Invalid(Invalid::Data)));
        }
    });
}
