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

select
  *
from
  (
    with
      custom_count as (
        select
          coalesce(
            case
              when "key_0" is not null then 0
            end,
            case
              when "key_1" is not null then 1
            end
          ) as facet,
          nullif(coalesce("key_0", "key_1"), '') as text,
          coalesce(null) as list,
          count(*)::int
        from
          (
            select
              case
                when true then coalesce((item.custom ->> $1::text), '')
              end as "key_0",
              case
                when true then ''
              end as "key_1"
            from
              (
                select
                  item.custom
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
                    item.collection_id = $2
                    and item.id in (
                      select
                        item_id
                      from
                        item_search
                      where
                        words @@ $3::tsquery
                    )
                  )
                offset
                  0
              ) as item
            offset
              0
          ) as keyed
        group by
          grouping sets ("key_0", "key_1")
      )
    select
      coalesce(
        (
          select
            count
          from
            custom_count
          where
            facet = 1
        ),
        0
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
                    item_brief as item
                  where
                    (
                      item.collection_id = $4
                      and item.id in (
                        select
                          item_id
                        from
                          item_search
                        where
                          words @@ $5::tsquery
                      )
                    )
                  group by
                    1
                ),
                named as (
                  select
                    term.name as value,
                    count,
                    term.code as code,
                    (
                      id is null
                      or id = any ($6)
                    ) as kept
                  from
                    counted
                    left join "country" as term using (id)
                  where
                    (
                      count >= coalesce(
                        (
                          select
                            count
                          from
                            counted
                          where
                            not (
                              id is null
                              or id = any ($7)
                            )
                          order by
                            count desc
                          offset
                            $8
                          limit
                            1
                        ),
                        0
                      )
                      or (
                        id is null
                        or id = any ($9)
                      )
                    )
                    and true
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
                      $10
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
      coalesce(null, '[]'::json) as "amounts",
      coalesce(null, '[]'::json) as "quantities",
      coalesce(
        (
          select
            json_agg(facet)
          from
            (
              with
                own as (
                  select
                    text as value,
                    count
                  from
                    custom_count
                  where
                    facet = 0
                )
              select
                value,
                count
              from
                (
                  (
                    select
                      *
                    from
                      own
                    where
                      value <> all ($11)
                      and value is not null
                      and true
                      and true
                    order by
                      count desc,
                      value
                    limit
                      $12
                  )
                  union all
                  (
                    select
                      *
                    from
                      own
                    where
                      value = any ($13)
                      or value is null
                      and $14
                  )
                ) as listed
              order by
                value is null,
                count desc,
                value
            ) as facet
        ),
        '[]'::json
      ) as "custom_0"
  ) as counts;
