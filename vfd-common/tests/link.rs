//! Errors as users see them, and the pins of a bit-banged frame.

use embedded_hal_mock::eh1::delay::{CheckedDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use vfd_common::internal::Protocol;
use vfd_common::{
    BitBang, Error, Invalid, Link, PinError, PinName, ReadLink, SerialPins, Supply, Timer,
    WithPinError,
};

#[test]
fn errors_say_what_went_wrong() {
    let pin = PinError::new(PinName::Clock, "stuck");
    assert_eq!((pin.pin(), pin.into_inner()), (PinName::Clock, "stuck"));
    let errors: [(&dyn std::error::Error, &str); 4] = [
        (&Error::Bus("overrun"), "the bus failed: \"overrun\""),
        (
            &Error::<()>::from(Invalid::Position),
            "the position is outside the display",
        ),
        (
            &WithPinError::<(), _>::from(pin),
            "pin Clock failed: \"stuck\"",
        ),
        (&WithPinError::<_, ()>::Bus(7), "7"),
    ];
    for (error, message) in errors {
        assert_eq!(error.to_string(), message);
    }
}

fn levels(bits: &str) -> impl Iterator<Item = State> {
    bits.chars()
        .map(|bit| if bit == '1' { State::High } else { State::Low })
}

fn pin(bits: &str) -> Mock {
    Mock::new(&levels(bits).map(Transaction::set).collect::<Vec<_>>())
}

#[test]
fn a_paced_write_and_a_read_in_either_bit_order() {
    for (lsb_first, first, second, reply) in [
        (true, "01001000", "00000001", 0x03),
        (false, "00010010", "10000000", 0xC0),
    ] {
        let protocol = Protocol {
            lsb_first,
            half_period: 1,
            setup: 2,
            gap: 3,
            hold: 4,
            rest: 5,
        };
        // The write's gap of 3 includes the half period before it.
        let frame = [2, 3]
            .map(|gap| [&[2][..], &[1; 16], &[gap], &[1; 16], &[4, 5]].concat())
            .concat();
        let waits: Vec<_> = frame.iter().map(|ns| Wait::delay_ns(ns + 10)).collect();
        let mut timer = Timer::new(CheckedDelay::new(&waits), Supply::V5, 10);
        let clock = pin(&("01".repeat(16) + "1").repeat(2));
        let data = pin(&format!("{first}{second}{first}111111111"));
        let data_out = Mock::new(&levels("11000000").map(Transaction::get).collect::<Vec<_>>());
        let mut link = BitBang::new(SerialPins {
            cs: pin("0101"),
            clock,
            data,
        })
        .with_read_pin(data_out);

        link.write_paced(&mut timer, &protocol, &mut [0x12, 0x80])
            .unwrap();
        let mut received = [0];
        link.read(&mut timer, &protocol, 0x12, &mut received)
            .unwrap();
        assert_eq!(received, [reply]);

        let (SerialPins { cs, clock, data }, data_out) = link.release();
        [cs, clock, data, data_out.release()]
            .iter_mut()
            .for_each(Mock::done);
        timer.release().done();
    }
}
