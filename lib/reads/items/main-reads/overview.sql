select
  id as "collectionId",
  json_build_object() as "termIds",
  (
    select
      count(*) >= 8
      and count(*) filter (
        where
          (
            select
              words @@ $1::tsquery
            from
              item_search
            where
              item_id = sampled.id
          )
      ) <= 2
    from
      item_brief as sampled
    where
      collection_id = collection.id
      and id = any (
        array(
          select
            (
              (
                select
                  max(id)
                from
                  item_brief
              )::bigint * step / 150
            )::int
          from
            generate_series(1, 150) as step
        )
      )
  ) as "isSearchRare",
  (
    select
      coalesce(
        json_agg(
          json_build_object('key', key, 'label', label, 'type', type, 'choices', choices)
          order by
            position,
            id
        ),
        '[]'
      )
    from
      custom_field
    where
      collection_id = collection.id
      and custom_field.deleted_at is null
  ) as "customFields"
from
  collection
where
  slug = $2
  and deleted_at is null;

with
  found as (
    select
      id,
      collection_id,
      country_id,
      year,
      year_end,
      topic_ids,
      quantity,
      price_amount,
      price_currency
    from
      item_brief as item
    where
      (
        (
          item.collection_id = $1
          and item.id in (
            select
              item_id
            from
              item_search
            where
              words @@ $2::tsquery
          )
        )
        and (
          (item.collection_id = $3)
          or (item.collection_id = $4)
          or (item.collection_id = $5)
          or (item.collection_id = $6)
        )
      )
  )
select
  (
    select
      to_json(total)
    from
      (
        select
          coalesce(sum(1), 0) as count,
          sum(item.quantity) as "sumQuantity",
          min(year) as "minYear",
          max(year) as "maxYear"
        from
          found as item
        where
          (item.collection_id = $7)
      ) as total
  ) as total,
  (
    select
      coalesce(json_agg(priced), '[]')
    from
      (
        select
          price_currency as currency,
          sum(1) as count,
          sum(item.price_amount * item.quantity)::text as value
        from
          found as item
        where
          (item.collection_id = $8)
          and price_currency is not null
        group by
          1
        order by
          2 desc,
          1
      ) as priced
  ) as
values
,
  (
    select
      coalesce(sum(1), 0)::int
    from
      found as item
    where
      (
        (item.collection_id = $9)
        and (
          item.collection_id = $10
          and (
            exists (
              select
              from
                item_image
              where
                item_id = item.id
            )
          )
        )
      )
  ) as "image",
  (
    select
      coalesce(sum(1), 0)::int
    from
      found as item
    where
      (
        (item.collection_id = $11)
        and (
          item.collection_id = $12
          and (not (item.price_currency is null))
        )
      )
  ) as "price",
  (
    select
      coalesce(sum(1), 0)::int
    from
      found as item
    where
      (
        (item.collection_id = $13)
        and (
          item.collection_id = $14
          and (not (item.year is null))
        )
      )
  ) as "year",
  (
    select
      coalesce(sum(1), 0)::int
    from
      found as item
    where
      (
        (item.collection_id = $15)
        and (
          item.collection_id = $16
          and (not (item.country_id is null))
        )
      )
  ) as "country";
