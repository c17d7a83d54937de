#include "core/rig/gige_address.h"

#include "core/base/text.h"
#include "core/gige/address_use.h"
#include "core/grabber/aravis_source.h"

namespace camtune {
namespace {

using AddressKind = AddressRequest::Kind;

/// Null if none has answered.
Result<const GigeCamera*> cameraNamed(const QString& name, const GigeSearch& search) {
    std::vector<const GigeCamera*> named;
    for (const GigeCamera& camera : search.cameras)
        if (camera.identity.mac == MacAddress::parse(name) || sameName(camera.identity.serial, name))
            named.push_back(&camera);
    if (named.size() > 1)
        return badInput(Text::tr("Several cameras answer to %1. Name the one that you mean by its MAC address, or "
                                 "unplug the others.")
                            .arg(name));
    if (!named.empty() && std::ranges::count(search.cameras, named.front()->identity.mac,
                                             [](const GigeCamera& own) { return own.identity.mac; }) > 1)
        return badInput(Text::tr("Several cameras have the MAC address %1, and all would take the new address. Unplug "
                                 "the others.")
                            .arg(named.front()->identity.mac.toText()));
    return named.empty() ? nullptr : named.front();
}

Result<HostAddress> chooseAddress(const AddressRequest& request, MacAddress mac, const Adapter& adapter,
                                  const GigeSearch& search) {
    if (request.kind == AddressKind::Given && adapter.addressBeside(request.host.address))
        return requireFreeAddress(request.host.address, mac, adapter, search.cameras).map([&] { return request.host; });
    return findFreeAddress(mac, adapter, search.cameras);
}

/// A camera that the reverse-path filter hides still hears a broadcast, and can answer once it is in the subnet.
Result<GigeCamera> callHiddenCamera(const AddressRequest& request, const GigeSearch& search) {
    const std::optional<MacAddress> mac = MacAddress::parse(request.camera);
    for (const Adapter& adapter : listAdapters()) {
        if (!mac || adapter.addresses.empty() || explainPathFilter(adapter).isEmpty() ||
            (request.kind == AddressKind::Given && !adapter.addressBeside(request.host.address)))
            continue;
        LET_OR_RETURN(host, chooseAddress(request, *mac, adapter, search));
        LET_OR_RETURN(moved, forceAddress(adapter, *mac, host, Ipv4::None));
        if (moved)
            return *moved;
    }
    const QString missing = Text::tr("No camera with the MAC address or serial number %1 answers. \"camtune-cli gige "
                                     "list\" shows those that do.");
    return fail(ErrorKind::NoAnswer, (QStringList{missing.arg(request.camera)} + search.warnings).join(' '));
}

/// Only a camera that can be reached tells.
bool isControlledElsewhere(const GigeCamera& camera) {
    if (!camera.isReachable())
        return false;
    const auto registers = openGigeRegisters(camera.identity.host.address);
    return registers ? !(*registers)->hasControl() : registers.error().kind == ErrorKind::Taken;
}

bool isInSubnetOf(const Adapter& adapter, HostAddress host) {
    const std::optional<HostAddress> own = adapter.addressBeside(host.address);
    return own && host.reaches(own->address) && host.address != own->lowest() && host.address != own->highest();
}

QString objectionTo(const AddressRequest& request, const GigeCamera& camera, bool moves) {
    QStringList objections;
    if (request.kind == AddressKind::Given && !isInSubnetOf(camera.adapter, request.host))
        objections
            << Text::tr("%1 is not in the subnet of the adapter %2, so this computer could not reach the camera there.")
                   .arg(request.host.toText(), withControlsShown(camera.adapter.name));
    if ((moves && isOpenHere(camera.identity.host.address)) ||
        ((moves || request.persistent) && isControlledElsewhere(camera)))
        objections << Text::tr("Another program or window controls this camera, and would lose it.");
    return objections.join(' ');
}

Result<> requireSupport(const AddressRequest& request, const GigeIdentity& camera) {
    const AddressMethod needed = request.kind == AddressKind::Dhcp ? Dhcp : Persistent;
    if (!request.persistent || camera.supportedMethods == 0 || (camera.supportedMethods & needed) != 0)
        return {};
    return badInput(needed == Dhcp ? Text::tr("This camera cannot use DHCP.")
                                   : Text::tr("This camera cannot keep an address while it is off."));
}

Result<GigeCamera> moveCamera(const GigeCamera& camera, HostAddress host, Ipv4 gateway) {
    if (camera.identity.host == host && camera.identity.gateway == gateway)
        return camera;
    LET_OR_RETURN(moved, forceAddress(camera.adapter, camera.identity.mac, host, gateway));
    if (moved && moved->identity.host == host && moved->identity.gateway == gateway)
        return *moved;
    if (moved)
        return fail(ErrorKind::Mismatch,
                    Text::tr("The camera has taken only a part. It now has the address %1 and the gateway %2.")
                        .arg(moved->identity.host.toText(), toText(moved->identity.gateway)));
    return fail(ErrorKind::Mismatch,
                Text::tr("The camera has not taken the address %1: it does not answer from there. "
                         "Close any program that controls it, or switch it off and on, and try again.")
                    .arg(host.toText()));
}

using RegisterValues = std::vector<std::pair<GigeRegister, std::uint32_t>>;

Result<> writeAndVerify(GigeRegisters& registers, const RegisterValues& values) {
    for (const auto& [which, value] : values) {
        LET_OR_RETURN(before, registers.read(which));
        LET_OR_RETURN(after, before == value ? before : registers.write(which, value).and_then([&, own = which] {
            return registers.read(own);
        }));
        // The other bits beside the methods are the camera's own.
        if (const std::uint32_t compared = which == GigeRegister::AddressMethods ? Persistent | Dhcp : ~0U;
            (after & compared) != (value & compared))
            return fail(ErrorKind::Mismatch, Text::tr("it does not keep what is written"));
    }
    return {};
}

/// No address means DHCP. Gives a sentence on the persistent address that it replaces, if there was one.
Result<QString> makePersistent(const GigeCamera& camera, std::optional<HostAddress> host, Ipv4 gateway) {
    LET_OR_RETURN(registers, openGigeRegisters(camera.identity.host.address));
    LET_OR_RETURN(methods, registers->read(GigeRegister::AddressMethods));
    // Link-local stays on, so that the camera can be found whatever else fails. The methods are written last.
    RegisterValues wanted{
        {GigeRegister::AddressMethods, (host ? methods | Persistent : (methods & ~Persistent) | Dhcp) | LinkLocal}};
    if (host)
        wanted.insert(wanted.begin(), {{GigeRegister::PersistentAddress, bitsOf(host->address)},
                                       {GigeRegister::PersistentMask, bitsOf(host->mask)},
                                       {GigeRegister::PersistentGateway, bitsOf(gateway)}});
    RegisterValues before = wanted;
    for (auto& [which, value] : before) {
        LET_OR_RETURN(held, registers->read(which));
        value = held;
    }
    const HostAddress former{Ipv4{registers->read(GigeRegister::PersistentAddress).value_or(0)},
                             Ipv4{registers->read(GigeRegister::PersistentMask).value_or(0)}};
    QString replaced = (methods & Persistent) != 0 && former != host
                           ? Text::tr("Before, it started with the address %1.").arg(former.toText())
                           : QString();
    const Result<> written = writeAndVerify(*registers, wanted);
    if (written)
        return replaced;
    const bool isBack = !isOutOfReach(written.error()) && writeAndVerify(*registers, before);
    return fail(written.error().kind,
                QStringList{written.error().message + (written.error().message.endsWith('.') ? "" : "."),
                            isBack ? Text::tr("It starts as before.")
                                   : Text::tr("It is not known what it starts with now.") + ' ' + replaced}
                    .join(' ')
                    .trimmed());
}

/// The address that the camera is to have now.
Result<HostAddress> presentAddressFor(const AddressRequest& request, const GigeCamera& camera,
                                      const GigeSearch& search) {
    const bool isGiven = request.kind == AddressKind::Given;
    if (isGiven)
        RETURN_ON_ERROR(requireFreeAddress(request.host.address, camera.identity.mac, camera.adapter, search.cameras));
    // A persistent address for another network can be written only from within this one.
    if (isGiven && (!request.persistent || isInSubnetOf(camera.adapter, request.host)))
        return request.host;
    if (camera.isReachable())
        return camera.identity.host;
    if (camera.adapter.addresses.empty())
        return badInput(camera.whyUnreachable);
    return findFreeAddress(camera.identity.mac, camera.adapter, search.cameras);
}

} // namespace

Result<AddressRequest> AddressRequest::parse(const QString& camera, const QString& address, const QString& gateway) {
    AddressRequest request{.camera = camera.trimmed()};
    if (request.camera.isEmpty())
        return badInput(Text::tr("Name the camera by its MAC address or serial number."));
    const std::optional<Ipv4> router = gateway.trimmed().isEmpty() ? Ipv4::None : parseIpv4(gateway.trimmed());
    if (!router)
        return badInput(Text::tr("\"%1\" is no gateway. Write it as in 192.168.1.1.").arg(gateway));
    request.gateway = *router;
    if (sameName(address, "dhcp")) {
        request.kind = Kind::Dhcp;
        request.persistent = true;
        if (request.gateway != Ipv4::None)
            return badInput(Text::tr("With DHCP, the server gives the gateway."));
    } else if (!sameName(address, "auto")) {
        const std::optional<HostAddress> host = HostAddress::parse(address);
        if (!host)
            return badInput(
                Text::tr("\"%1\" is no address with a subnet. Write it as in 192.168.1.20/24.").arg(address));
        request.kind = Kind::Given;
        request.host = *host;
        RETURN_ON_ERROR(requireSensibleAddress(*host, request.gateway));
    }
    return request;
}

QString AddressReport::toText() const {
    return (Text::tr("%1 has the address %2.").arg(camera.label(), camera.identity.host.toText()) + ' ' + atPowerOn)
        .trimmed();
}

Result<AddressReport> assignAddress(const AddressRequest& request) {
    LET_OR_RETURN(search, searchForGigeCameras());
    LET_OR_RETURN(named, cameraNamed(request.camera, search));
    LET_OR_RETURN(found, named ? *named : callHiddenCamera(request, search));
    // From here on, a hidden camera has had its address changed.
    const auto asItIs = [wasHidden = named == nullptr](const Error& why) {
        return wasHidden ? afterWriting(why) : why;
    };
    RETURN_ON_ERROR(requireSupport(request, found.identity).map_error(asItIs));
    LET_OR_RETURN(host, presentAddressFor(request, found, search).map_error(asItIs));
    const std::optional<HostAddress> lasting = request.kind == AddressKind::Dhcp    ? std::nullopt
                                               : request.kind == AddressKind::Given ? std::optional(request.host)
                                                                                    : host;
    if (request.kind == AddressKind::Free && (request.persistent || request.gateway != Ipv4::None))
        RETURN_ON_ERROR(requireSensibleAddress(host, request.gateway).map_error(asItIs));
    // The gateway goes with the lasting address. Without a new one, a camera that stays keeps its own.
    const bool stays = host == found.identity.host;
    const bool takesGateway =
        host == lasting && (!stays || request.kind == AddressKind::Given || request.gateway != Ipv4::None);
    const Ipv4 gateway = takesGateway ? request.gateway : stays ? found.identity.gateway : Ipv4::None;
    if (const QString objection = request.force || !named
                                      ? QString()
                                      : objectionTo(request, found, !stays || gateway != found.identity.gateway);
        !objection.isEmpty())
        return AddressReport{.objection = objection};

    LET_OR_RETURN(camera, moveCamera(found, host, gateway));
    AddressReport report{.camera = camera};
    if (!camera.isReachable())
        report.notes << camera.whyUnreachable;
    if (!request.persistent) {
        report.atPowerOn = camera.identity.host == found.identity.host && named
                               ? QString()
                               : Text::tr("That lasts until it is switched off.");
        return report;
    }
    LET_OR_RETURN(replaced, makePersistent(camera, lasting, request.gateway).map_error([&](const Error& why) {
        return Error{afterWriting(why).kind,
                     Text::tr("The camera has last answered at %1, but the lasting address is not set: %2")
                         .arg(host.toText(), why.message)};
    }));
    report.atPowerOn = lasting ? Text::tr("It starts with %1 from now on.").arg(lasting->toText())
                               : Text::tr("From the next power-on, it asks a DHCP server for its address.");
    if (!replaced.isEmpty())
        report.notes << replaced;
    return report;
}

} // namespace camtune
