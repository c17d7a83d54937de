#include "core/base/mailbox.h"

namespace camtune {

void Mailbox::post(std::function<void()> call) {
    const std::scoped_lock lock(mutex_);
    calls_.push_back(std::move(call));
    QMetaObject::invokeMethod(this, "deliverOne", Qt::QueuedConnection);
}

void Mailbox::deliverOne() {
    std::unique_lock lock(mutex_);
    const std::function<void()> call = std::move(calls_.front());
    calls_.pop_front();
    lock.unlock();
    call();
}

} // namespace camtune
