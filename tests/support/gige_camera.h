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
/// not, which needs root.
bool isolateNetwork();

/// A switch on the adapter lab0, at 192.168.7.1/24 with an MTU of 1500, in a network of the test's own.
class Lab {
public:
    /// isolateNetwork() must have succeeded.
    Lab();
    ~Lab();
    Lab(const Lab&) = delete;
    Lab& operator=(const Lab&) = delete;

    /// Plugs in a host with a network of its own, and runs `inside` on a thread there. `address` is as "192.0.2.7/24".
    void plugIn(const QString& address, const std::function<void()>& inside = {}, const QString& adapter = "lab0");
    /// Its unit, and so its serial number, counts from 1.
    ServedGigeCamera& plugInCamera(const QString& address, const QString& switches = {},
                                   const QString& adapter = "lab0");
    void addAdapter(const QString& name, const QString& address);
    static void ip(const QString& arguments);
    static void setPathFilter(const QString& adapter, int mode);

    std::deque<std::unique_ptr<ServedGigeCamera>> cameras;

private:
    std::vector<int> networks_; ///< Descriptors that keep them.
};

/// Gives up root's rights for this thread, and the threads that it starts.
bool dropCapabilities();

} // namespace camtune::test

#define SKIP_WITHOUT_OWN_NETWORK()                                                                                     \
    if (!camtune::test::isolateNetwork())                                                                              \
    GTEST_SKIP() << "a network namespace needs root"
