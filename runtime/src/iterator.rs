//! The one definition of the iterators over a table.

/// Defines an iterator that gives `$read` for each position of a table, in the order written.
macro_rules! by_position {
    ($(#[$doc:meta])* $name:ident<K $(, $V:ident: $Value:ident)?> over $table:ident $(where K: $bound:ident)?, gives $item:ty, by $read:expr) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy"]
        pub struct $name<'a, K: 'static, $($V: $Value + ?Sized + 'static,)? F = $crate::family::Fast> {
            table: $table<K, $($V,)? F>,
            positions: core::ops::Range<usize>,
            borrow: core::marker::PhantomData<&'a ()>,
        }

        impl<K, $($V: $Value + ?Sized,)? F> $name<'_, K, $($V,)? F> {
            const fn new(table: $table<K, $($V,)? F>) -> Self {
                Self { table, positions: 0..table.len(), borrow: core::marker::PhantomData }
            }
        }

        impl<K, $($V: $Value + ?Sized,)? F> Iterator for $name<'_, K, $($V,)? F> $(where K: $bound)? {
            type Item = $item;

            #[inline(always)]
            fn next(&mut self) -> Option<$item> {
                $read(&self.table, self.positions.next()?)
            }

            #[inline]
            fn nth(&mut self, skipped: usize) -> Option<$item> {
                $read(&self.table, self.positions.nth(skipped)?)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.positions.size_hint()
            }
        }

        impl<K, $($V: $Value + ?Sized,)? F> DoubleEndedIterator for $name<'_, K, $($V,)? F> $(where K: $bound)? {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                $read(&self.table, self.positions.next_back()?)
            }
        }

        impl<K, $($V: $Value + ?Sized,)? F> ExactSizeIterator for $name<'_, K, $($V,)? F> $(where K: $bound)? {}

        impl<K, $($V: $Value + ?Sized,)? F> core::iter::FusedIterator for $name<'_, K, $($V,)? F> $(where K: $bound)? {}

        impl<K, $($V: $Value + ?Sized,)? F> Clone for $name<'_, K, $($V,)? F> {
            fn clone(&self) -> Self {
                Self { positions: self.positions.clone(), ..*self }
            }
        }

        impl<K, $($V: $Value + ?Sized,)? F> core::fmt::Debug for $name<'_, K, $($V,)? F>
        where
            $(K: $bound,)?
            $item: core::fmt::Debug,
        {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                formatter.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

pub(crate) use by_position;
