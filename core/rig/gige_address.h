#pragma once

#include "core/gige/discovery.h"

namespace camtune {

struct AddressRequest {
    enum class Kind {
        Given,
        Free, ///< Any free one in the adapter's subnet.
        Dhcp, ///< From the next power-on. It is always persistent.
    };

    QString camera; ///< Its MAC address or serial number.
    Kind kind = Kind::Free;
    HostAddress host{}; ///< For Kind::Given.
    Ipv4 gateway = Ipv4::None;
    bool persistent = false;
    bool force = false; ///< The user has heard the objection, and wants it all the same.

    /// `address` is "ADDRESS/BITS", "auto" or "dhcp". `gateway` may be empty.
    static Result<AddressRequest> parse(const QString& camera, const QString& address, const QString& gateway);
};

struct AddressReport {
    /// If there is one, nothing has changed, and the request needs `force`.
    QString objection{};
    GigeCamera camera{}; ///< As it has answered a search afterwards.
    QString atPowerOn{}; ///< A sentence on the address that it will start with.
    QStringList notes{};

    /// Where the camera is now, and at power-on.
    QString toText() const;
};

/// Gives a GigE camera an address, whatever subnet it is in, and confirms that by a search. It broadcasts.
Result<AddressReport> assignAddress(const AddressRequest& request);

} // namespace camtune
