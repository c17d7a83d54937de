#pragma once

#include "core/sim/gige_server.h"
#include "tests/support/testing.h"

namespace camtune::test {

/// A loopback address that no other test has, in this process or in another.
QString freeLoopbackAddress();

/// The simulated GigE camera at an address of this thread's network.
class ServedGigeCamera {
public:
    /// `switches` are those of camtune-sim, as "packet-size=8000 resends=no". `model` may be the path of a description.
    explicit ServedGigeCamera(const QString& switches = {}, const QString& model = "genicam",
                              const QString& ownAddress = freeLoopbackAddress());

    void change(const QString& switches) const;
    QString value(const QString& feature) const;
    void put(const QString& feature, const QString& value) const;
    QString source() const { return "aravis:" + address; }

    QString address;
    std::shared_ptr<sim::Simulator> simulator;
    std::unique_ptr<sim::GigeServer> server;
};

/// Gives this thread, and the threads and programs that it starts, a network that has loopback alone. False if it may
/// not, which needs root. Windows cannot, so there it tells whether the computer has loopback alone.
bool isolateNetwork();

/// Gives up root's rights, where there are such, for this thread and the threads that it starts.
bool dropCapabilities();

} // namespace camtune::test

#define SKIP_WITHOUT_OWN_NETWORK()                                                                                     \
    if (!camtune::test::isolateNetwork())                                                                              \
    GTEST_SKIP() << "a network namespace needs root"
