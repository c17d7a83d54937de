#pragma once

#include <memory>
#include <mutex>
#include <vector>

namespace camtune {

/// A fixed number of objects that are lent out and keep their memory. A loan may outlive the pool, and end on any
/// thread.
template <class T>
class Pool {
public:
    explicit Pool(std::size_t size) {
        for (std::size_t i = 0; i < size; ++i)
            shelf_->items.push_back(std::make_unique<T>());
    }

    /// The one that came back last, so that those never needed stay empty. Null while all are out.
    std::shared_ptr<T> borrow() {
        const std::scoped_lock lock(shelf_->mutex);
        if (shelf_->items.empty())
            return nullptr;
        T* item = shelf_->items.back().release();
        shelf_->items.pop_back();
        return {item, [shelf = shelf_](T* returned) {
                    const std::scoped_lock returning(shelf->mutex);
                    shelf->items.emplace_back(returned);
                }};
    }

private:
    struct Shelf {
        std::mutex mutex;
        std::vector<std::unique_ptr<T>> items;
    };
    std::shared_ptr<Shelf> shelf_ = std::make_shared<Shelf>();
};

} // namespace camtune
