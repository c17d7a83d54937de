#pragma once

#include "core/device/driver.h"
#include "core/drivers/text/text_line.h"

namespace camtune {

/// Finds a text camera on its line, and changes the rate.
class TextConnection final : public SerialLine {
public:
    TextConnection(const TextDescription& description, Access access, TextLine& line, Channel& channel)
        : description_(description), access_(access), line_(line), channel_(channel) {}

    Result<> findBaud(std::span<const Baud> rates);
    /// Fails unless the camera says that it is the model.
    Result<> requireModel();
    /// Says what requireModel() checks of a camera that cannot tell its model. Empty for any other.
    QString doubtAboutModel() const;

    Baud baud() const override { return channel_.baud(); }
    Baud fastestBaud() const override;
    Result<> changeBaud(Baud baud) override;
    Result<std::vector<RoundTrip>> timeReads(int count, Duration patience) override;

private:
    /// Empty if the camera answers as that model does.
    Result<QString> objectionTo(const TextIdentity& identity);
    /// One attempt. The camera may be at any rate afterwards.
    Result<> requestBaud(Baud baud);

    const TextDescription& description_;
    Access access_;
    TextLine& line_;
    Channel& channel_;
};

} // namespace camtune
