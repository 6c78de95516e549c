//! Faults that strike at a chosen HAL operation.

/// What [`Sim::inject`](crate::Sim::inject) makes happen at a HAL operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The operation does nothing and returns [`Error::Injected`](crate::Error::Injected).
    Error,
    /// The operation takes effect, and still returns that error.
    ErrorAfterEffect,
    /// The MCU resets: neither this operation nor a later one reaches the chip, until
    /// [`Sim::clear_faults`](crate::Sim::clear_faults). They all return `Ok`.
    HostReset,
    /// [`Sim::stray_strobe`](crate::Sim::stray_strobe) happens just before the operation.
    StrayStrobe,
    /// [`Sim::power_cycle`](crate::Sim::power_cycle) happens just before the operation.
    PowerLoss,
}

#[derive(Debug, Default)]
pub(crate) struct Faults {
    pub(crate) operations: u64,
    /// Each with the value of `operations` at which it strikes.
    pub(crate) pending: Vec<(u64, Fault)>,
    pub(crate) disconnected: bool,
}

impl Faults {
    /// Takes one of the faults that are due at the present operation.
    pub(crate) fn take_due(&mut self) -> Option<Fault> {
        let due = self
            .pending
            .iter()
            .position(|&(at, _)| at == self.operations)?;
        Some(self.pending.remove(due).1)
    }
}
