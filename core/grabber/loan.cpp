#include "core/grabber/loan.h"

#include <algorithm>

namespace camtune {

Result<Bytes> Loan::read(NodePlace place) const {
    Bytes bytes(place.length);
    return port_.read(place.address, bytes).map([&] { return bytes; });
}

Result<> Loan::borrow(NodePlace place, const Work& change) {
    const std::scoped_lock lock(mutex_);
    const Result<Bytes> own = read(place);
    if (!own && isOutOfReach(own.error()))
        return fail(own.error());
    Result<> changed = change();
    if (!own || (!changed && isOutOfReach(changed.error())))
        return changed;
    if (const Result<Bytes> meanwhile = read(place); meanwhile && *meanwhile != *own)
        borrowed_.push_back({place.address, *own, *meanwhile});
    return changed;
}

Result<> Loan::borrow(const NodeMap& features, const QString& feature, const Work& change) {
    const std::vector<const XmlNode*> chain = features.xml().valueChain(feature);
    const Result<NodePlace> place = chain.empty() ? badInput({}) : features.place(chain.back()->name);
    return place ? borrow(*place, change) : change();
}

void Loan::giveBack() {
    const std::scoped_lock lock(mutex_);
    for (const auto& [address, own, meanwhile] : std::exchange(borrowed_, {})) {
        const Result<Bytes> held = read({address, own.size()});
        if (!held && isOutOfReach(held.error()))
            return;
        if (held == meanwhile)
            std::ignore = port_.write(address, own);
    }
}

NodeMap::Port Loan::hidingPort() {
    return {[this](std::uint64_t address, std::span<std::uint8_t> bytes) {
                const std::scoped_lock lock(mutex_);
                return port_.read(address, bytes).map([&] {
                    for (const Borrowed& one : borrowed_)
                        if (one.address == address && std::ranges::equal(one.meanwhile, bytes))
                            std::ranges::copy(one.own, bytes.begin());
                });
            },
            [this](std::uint64_t address, ByteView bytes) {
                const std::scoped_lock lock(mutex_);
                std::erase_if(borrowed_, [&](const Borrowed& one) { return one.address == address; });
                return port_.write(address, bytes);
            }};
}

} // namespace camtune
