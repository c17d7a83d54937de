#pragma once

#include "core/sim/simulator.h"

namespace camtune::sim {

/// A link to a simulator in this process. It needs no port, and so no lock on one.
class DirectLink : public Link {
public:
    explicit DirectLink(std::shared_ptr<Simulator> simulator) : simulator_(std::move(simulator)) {}

    Result<> write(ByteView bytes) override;
    Result<Bytes> read(Duration timeout) override;
    bool supports(Baud /*baud*/) const override { return true; }
    Result<> setBaud(Baud baud) override;

protected:
    /// A link with a clock of its own overrides this and now(), and takes no real time.
    virtual void waitUntil(TimePoint time);

private:
    std::shared_ptr<Simulator> simulator_;
    Baud baud_{9600};
};

} // namespace camtune::sim
