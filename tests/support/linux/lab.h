#pragma once

#include "tests/support/gige_camera.h"

#include <deque>

namespace camtune::test {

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

} // namespace camtune::test
