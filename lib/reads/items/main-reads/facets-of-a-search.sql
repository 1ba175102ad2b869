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
        )
      )
  )
select
  (
    select
      coalesce(sum(1), 0)::int
    from
      found as item
    where
      (item.collection_id = $5)
  ) as total,
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          with
            counted as (
              select
                country_id as id,
                sum(1) as count
              from
                found as item
              where
                (item.collection_id = $6)
              group by
                1
            ),
            named as (
              select
                term.name as value,
                count,
                term.code as code,
                id is null
                or id = any ($7) as kept
              from
                counted
                left join "country" as term using (id)
              where
                true
            )
          select
            value,
            count,
            code
          from
            (
              (
                select
                  *
                from
                  named
                where
                  not kept
                order by
                  count desc,
                  left(value, 600) collate natural_order
                limit
                  $8
              )
              union all
              (
                select
                  *
                from
                  named
                where
                  kept
              )
            ) as listed
          order by
            value is null,
            count desc,
            left(value, 600) collate natural_order
        ) as facet
    ),
    '[]'::json
  ) as "countries",
  coalesce(null, '[]'::json) as "spans",
  coalesce(null, '[]'::json) as "topics",
  coalesce(null, '[]'::json) as "currencies",
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          select
            *
          from
            (
              select
                key,
                value,
                sum(count) as count
              from
                (
                  select
                    array[item.custom -> $9::text] as chosen,
                    count(*)
                  from
                    (
                      select
                        item.*,
                        left(item.name, 600) collate natural_order as name_key,
                        left(country.name, 600) collate natural_order as country_key,
                        country.code as country_code
                      from
                        item
                        left join country on country.id = item.country_id
                      where
                        item.deleted_at is null
                    ) as item
                  where
                    (
                      item.collection_id = $10
                      and item.id in (
                        select
                          item_id
                        from
                          item_search
                        where
                          words @@ $11::tsquery
                      )
                    )
                  group by
                    1
                ) as combination,
                unnest($12::text[], chosen) as part (key, whole)
                left join lateral jsonb_path_query(whole, 'lax $[*]') as value on true
              group by
                1,
                2
            ) as counted
          order by
            value is null,
            count desc,
            value
        ) as facet
    ),
    '[]'::json
  ) as "custom";
