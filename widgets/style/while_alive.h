#pragma once

#include <QPointer>

namespace camtune {

/// A callback that does nothing once its owner has been deleted, since a job can outlast the window that began it.
template <class Call>
auto whileAlive(const QObject* owner, Call call) {
    return [alive = QPointer(owner), call = std::move(call)](const auto&... arguments) {
        if (alive)
            call(arguments...);
    };
}

} // namespace camtune
