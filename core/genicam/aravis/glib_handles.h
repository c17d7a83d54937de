#pragma once

#include <QString>
#include <arv.h>
#include <memory>
#include <string_view>

namespace camtune {

struct Unreference {
    void operator()(gpointer object) const { g_object_unref(object); }
};

template <class T>
using Owned = std::unique_ptr<T, Unreference>;

/// Takes the error of a GLib call. Each use drops the error before.
class CallError {
public:
    CallError() = default;
    CallError(const CallError&) = delete;
    CallError& operator=(const CallError&) = delete;
    ~CallError() { g_clear_error(&error_); }

    GError** out() {
        g_clear_error(&error_);
        return &error_;
    }

    explicit operator bool() const { return error_ != nullptr; }
    bool is(ArvDeviceError code) const { return g_error_matches(error_, ARV_DEVICE_ERROR, code) != FALSE; }
    QString message() const { return error_ ? error_->message : ""; }

private:
    GError* error_ = nullptr;
};

/// Call this before Aravis reads a description. It sets its parser up at the first use without a lock, and a second
/// thread that comes in meanwhile gets an empty document.
inline void prepareAravis() {
    constexpr std::string_view least = "<RegisterDescription/>";
    [[maybe_unused]] static const bool prepared =
        Owned<ArvGc>(arv_gc_new(nullptr, least.data(), least.size())) != nullptr;
}

} // namespace camtune
