//! The command layer. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use core::marker::PhantomData;

use vfd_common::internal::span;
use vfd_common::{Error, Invalid, Supply, Timer};

use super::{DelayNs, Link, ReadLink, flavour, needs};
use crate::chip::{self, Chip, MOST_RAM};
use crate::timing::{self, POWER_UP_MS};
use crate::{Command, Config};

/// The chip `C`, one [`Command`] at a time. It keeps the datasheet's timing, and remembers nothing.
///
/// A command that the chip cannot take gives [`Error::Invalid`] and sends nothing. After a bus
/// error or a dropped call, start again with [`init`](Self::init).
///
/// ```
/// use ht16511::{Addressing, Command, Raw, Spi};
/// # let sim = vfd_sim::Sim::new(vfd_sim::Ht16511Chip::new(&ht16511::panels::KENWOOD_DVF3070));
/// # let (spi, delay) = (sim.spi_device(500_000), sim.delay());
///
/// let mut chip = Raw::new(Spi::new(spi), delay);
/// chip.init()?;
/// chip.send(Command::DisplayMode(12))?;
/// chip.send(Command::WriteDisplay(Addressing::Increment))?;
/// chip.write(Command::SetAddress(0), &[0; 36])?;
/// chip.send(Command::DisplayControl { on: true, level: 7 })?;
/// # sim.assert_no_violations();
/// # assert!(sim.chip().is_display_on());
/// # Ok::<(), ht16511::Error<vfd_sim::Error>>(())
/// ```
///
/// As it has no state, a test with `embedded-hal-mock` need not start with `init`. The chip takes
/// the lowest bit first, so `Spi` reverses each byte unless `hardware_lsb_first` says that the
/// peripheral does.
///
/// ```
/// use embedded_hal_mock::eh1::{delay::NoopDelay, spi::{Mock, Transaction as T}};
/// use ht16511::{Command, Raw, Spi};
///
/// let bytes = T::write_vec(vec![0xC3, 0x20, 0x10]);
/// let mut spi = Mock::new(&[T::transaction_start(), bytes, T::transaction_end()]);
///
/// let link = Spi::new(spi.clone()).without_delays().hardware_lsb_first();
/// Raw::new(link, NoopDelay).write(Command::SetAddress(3), &[0x20, 0x10]).unwrap();
/// spi.done();
/// ```
#[derive(Debug)]
pub struct Raw<L, D, C = chip::Ht16511> {
    link: L,
    timer: Timer<D>,
    power_up_ms: u16,
    chip: PhantomData<C>,
}

impl<L, D> Raw<L, D> {
    /// An HT16511, with timing that is safe at any supply. Nothing is sent yet.
    pub const fn new(link: L, delay: D) -> Self {
        Self {
            link,
            timer: Timer::new(delay, Supply::V3_3, 0),
            power_up_ms: POWER_UP_MS,
            chip: PhantomData,
        }
    }
}

impl<L, D, C: Chip> Raw<L, D, C> {
    /// The chip of a [`Config`], with its supply, margin and wait after power-on.
    pub const fn with_config(link: L, delay: D, config: Config<C>) -> Self {
        Self {
            link,
            timer: config.options.timer(delay),
            power_up_ms: config.power_up_ms,
            chip: PhantomData,
        }
    }

    /// Hands the link and the delay back.
    pub fn release(self) -> (L, D) {
        (self.link, self.timer.release())
    }
}

// Bounded as the driver's `init` is, so that the compiler prints advice: see `impl_init!`.
#[flavour(AFIT)]
impl<L, D, C: Chip> Raw<L, D, C> {
    /// Waits for a chip that has just been powered, and makes it ready for a command.
    pub async fn init<E>(&mut self) -> Result<(), Error<E>>
    where
        L: Link<D, Error = E>,
        D: needs::DelayNs,
    {
        self.power_up().await;
        self.regain().await
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Raw<L, D, C> {
    /// Sends a command. One that asks for a reply gives [`Invalid::Data`].
    #[inline(always)] // So that a constant command is encoded at compile time.
    pub async fn send(&mut self, command: Command) -> Result<(), Error<L::Error>> {
        if matches!(command, Command::ReadKeys | Command::ReadSwitches) {
            return Err(Invalid::Data.into());
        }
        let (byte, second) = command.encode::<C>()?;
        self.send_bytes(byte, second.as_slice()).await
    }

    /// Sends [`Command::SetAddress`] and display data in one frame.
    ///
    /// Gives [`Invalid::Address`] for more data than fits from that address on, and
    /// [`Invalid::Data`] for any other command.
    pub async fn write(&mut self, command: Command, data: &[u8]) -> Result<(), Error<L::Error>> {
        let Command::SetAddress(address) = command else {
            return Err(Invalid::Data.into());
        };
        span(address.into(), data.len(), C::FACTS.ram_size())?;
        self.send_bytes(command.encode::<C>()?.0, data).await
    }

    async fn send_bytes(&mut self, first: u8, data: &[u8]) -> Result<(), Error<L::Error>> {
        let mut frame = heapless::Vec::<u8, { 1 + MOST_RAM }>::new();
        // The callers have checked that it all fits.
        frame.push(first).ok();
        for &byte in data {
            frame.push(byte).ok();
        }
        self.send_frame(&mut frame).await
    }

    pub(super) async fn power_up(&mut self) {
        self.timer.delay_ms(self.power_up_ms.into()).await;
    }

    /// Makes the chip ready for a command, whatever was cut short.
    pub(super) async fn regain(&mut self) -> Result<(), Error<L::Error>> {
        let protocol = timing::protocol(self.timer.supply());
        self.link
            .idle(&mut self.timer, protocol)
            .await
            .map_err(Error::Bus)
    }

    async fn send_frame(&mut self, frame: &mut [u8]) -> Result<(), Error<L::Error>> {
        let protocol = timing::protocol(self.timer.supply());
        self.link
            .write(&mut self.timer, protocol, frame)
            .await
            .map_err(Error::Bus)
    }
}

#[flavour(AFIT)]
impl<L: ReadLink<D>, D: DelayNs, C: Chip> Raw<L, D, C> {
    /// Sends [`Command::ReadKeys`] or [`Command::ReadSwitches`], and fills `reply`.
    ///
    /// The switches are one byte. The keys are up to six, or three on an HT16512 and four on an
    /// HT16515. Another length, or any other command, gives [`Invalid::Data`].
    pub async fn read(
        &mut self,
        command: Command,
        reply: &mut [u8],
    ) -> Result<(), Error<L::Error>> {
        let most = match command {
            Command::ReadKeys => C::FACTS.key_bytes(),
            Command::ReadSwitches => 1,
            _ => 0,
        };
        if !(1..=most).contains(&reply.len()) {
            return Err(Invalid::Data.into());
        }
        let (byte, _) = command.encode::<C>()?;
        let protocol = timing::protocol(self.timer.supply());
        self.link
            .read(&mut self.timer, protocol, byte, reply)
            .await
            .map_err(Error::Bus)
    }
}
