#pragma once

#include "core/drivers/registers/register_values.h"

namespace camtune {

/// The serial line of a camera of registers.
class RegisterLine final : public SerialLine {
public:
    RegisterLine(const RegisterMap& description, Access access, Protocol& protocol, Channel& channel,
                 RegisterValues& values)
        : description_(description), access_(access), protocol_(protocol), channel_(channel), values_(values) {}

    Baud baud() const override { return channel_.baud(); }
    Baud fastestBaud() const override;
    Result<> changeBaud(Baud baud) override;
    Result<std::vector<RoundTrip>> timeReads(int count, Duration patience) override;

private:
    const RegisterMap& description_;
    Access access_;
    Protocol& protocol_;
    Channel& channel_;
    RegisterValues& values_;
};

} // namespace camtune
